// Which parts of a web page or of a book's chapter are not its running text.
import type { Reading, Source } from "../source.ts";
import type { Attributes } from "./tags.ts";

const tokensOf = (...values: (string | undefined)[]): string[] => values.join(" ").toLowerCase().split(/\s+/);

/** What EPUB's `epub:type` and ARIA's `role` say of an element, without the `doc-` of ARIA. */
export const meaningsOf = (attributes: Attributes): string[] =>
  tokensOf(attributes["epub:type"], attributes["role"]).map((token) => token.replace(/^doc-/, ""));

const LANDMARKS = /^(?:navigation|banner|contentinfo|complementary|search|menu|menubar|toolbar|dialog|alertdialog)$/;
/** Whole class names and ids only: `has-sidebar` and `card-header` belong to the article. */
const FURNITURE_NAME = new RegExp(
  `^(?:${[
    "(?:(?:site|top|main|global|bottom|left|right|sub|mobile)[-_]?)?(?:nav|navbar|navigation|menu|sidebar|footer|topbar|toolbar)",
    "nav(?:header|footer|box|[-_]?(?:bar|menu|links))|page[-_]?(?:footer|nav)|(?:site|global)[-_]?header|masthead|toc|catlinks|skip[-_]?link",
    "bread[-_]?crumbs?|crumbs?|pagination|pager|copyright|ads?|advert(?:isement)?|ad[-_](?:box|banner|container|wrapper)|adsbygoogle",
    "(?:share|social|related|recommend(?:ed)?|cookie)(?:[-_]?(?:bar|box|buttons|links|list|posts|news|articles|banner|notice|consent))?",
    "comments|comment[-_]?(?:list|area|section|box)",
  ].join("|")})$`,
);
const CONTAINER = /^(?:div|section|ul|ol|dl|table|td|form|p|span|a|ins)$/;
const SECTIONS = /^(?:article|main|section|blockquote|figure)$/;

export const isMain = (name: string, attributes: Attributes): boolean =>
  name === "main" || attributes["role"] === "main";

/** Whether an element of a web page is a menu, the site's header or footer, a sidebar or the like. */
export function isFurniture(name: string, attributes: Attributes, parents: readonly string[]): boolean {
  if (name === "nav" || name === "aside" || name === "search") return true;
  if (meaningsOf(attributes).some((role) => LANDMARKS.test(role) && !(name === "dialog"))) return true;
  // The footer of a quotation names its author.
  if (name === "footer") return !parents.includes("blockquote") && !parents.includes("figure");
  // The id of a section is made from its heading, which may well be "Navigation".
  const names = tokensOf(
    attributes["class"],
    name === "section" || name === "span" || name === "a" ? "" : attributes["id"],
  );
  // The header of an article has its title.
  if (name === "header" || (name === "div" && names.includes("header")))
    return (
      !parents.some((parent) => SECTIONS.test(parent)) && !names.some((one) => /title|post|entry|article/.test(one))
    );
  return CONTAINER.test(name) && names.some((one) => FURNITURE_NAME.test(one));
}

/** Whether an element is a note that reading apps show only on request. Notes at the end of a book are spoken. */
export function isPopUpNote(name: string, attributes: Attributes): boolean {
  if (meaningsOf(attributes).includes("footnote")) return true;
  return name === "aside"
    ? meaningsOf(attributes).some((type) => type.endsWith("note"))
    : /\bduokan-footnote-content\b/.test(attributes["class"] ?? "");
}

const MENU_LINK = /^<a\s[^<>]*>(?:<[^<>]*>|\s)*[^<>，。！？]{0,10}?(?:<(?!\/a>)[^<>]*>|\s)*<\/a>$/i;
const BETWEEN_LINKS = /^(?:[\s|｜·•/>»›-]|&(?:nbsp|gt|raquo);|<\/?(?:li|span|td|b|font)(?:\s[^<>]*)?>)*$/i;
const FEWEST_MENU_LINKS = 3;
const LONGEST_MENU = 8192;

/** The offset past the next `</a>`, or 0 if more than a short label comes first. */
function* linkEnd(source: Source, from: number): Reading<number> {
  const limit = from + 512;
  for (let at = from + 1; (at = yield* source.find(/[<，。！？]/, at, limit)) < limit; at++) {
    if ((yield* source.peek(at)) !== "<") break;
    if (yield* source.has("</a>", at)) return MENU_LINK.test(source.slice(from, at + 4)) ? at + 4 : 0;
  }
  return 0;
}

/**
 * The length of the menu that starts at the link ahead, or 0. Older pages mark no menus, so one is known as a row of
 * short links with no words between or after them.
 */
export function* menuLength(source: Source): Reading<number> {
  let [end, links] = [0, 0];
  for (let at = 0, next; at < LONGEST_MENU && (next = yield* linkEnd(source, at)); links++) {
    at = end = next;
    while (!(yield* source.has("<a ", at))) {
      const piece = yield* source.through((yield* source.peek(at)) === "<" ? />/ : /[<\p{sc=Han}，。]/u, 256, at);
      const gap = piece.replace(/(?<=[^])<$/, "");
      if (gap === "" || at > end + 512 || !BETWEEN_LINKS.test(gap))
        return links + 1 >= FEWEST_MENU_LINKS && /^<|^$/.test(gap) ? end : 0;
      at += gap.length;
    }
  }
  return links >= FEWEST_MENU_LINKS ? end : 0;
}
