import { meaningsOf } from "./page-parts.ts";

/** What an element means to a listener. */
export type Role =
  | "block" // a sentence ends where it starts and where it ends
  | "cell" // a comma parts it from its neighbours
  | "silent" // neither it nor anything in it is said
  | "raw" // silent too, and what it holds is no markup
  | "inline"; // only its tags are dropped

const NAMES: Record<Role, string> = {
  block: `address article aside blockquote body caption center dd details dialog dir div dl fieldset figcaption figure
    footer form h1 h2 h3 h4 h5 h6 header hgroup hr html legend li main menu nav ol p pre search section summary table
    tbody tfoot thead tr ul answer response output`,
  cell: "td th dt button option",
  silent:
    "applet audio canvas datalist iframe map noframes noscript object rp select svg template video annotation grok:render ref",
  raw: "script style textarea title think thinking thought reasoning reflection seed:think tool_call tool_response",
  inline: `a abbr acronym area b base bdi bdo big br cite code col colgroup data del dfn em embed font head i img input
    ins kbd label link mark marquee meta meter nobr param picture progress q rb rt rtc ruby s samp small source span
    strike strong sub sup time track tt u var wbr`,
};

/** The elements of HTML, and those in which language models wrap their thoughts and answers. */
export const ROLES = new Map(
  Object.entries(NAMES).flatMap(([role, names]) => names.split(/\s+/).map((name) => [name, role as Role] as const)),
);

/** Tags that speech engines obey, which pass through a page of HTML. */
export const ENGINE_TAG =
  /^(?:break|phoneme|say-as|prosody|emphasis|voice|lang|bookmark|silence|pause|laugh|laughter|chuckle|breath|sigh|cough|gasp|groan|yawn|sniffle|whisper|(?:mstts|amazon|google):.+)$/;

/** Whether a tag with the name of an HTML element is meant as SSML's. */
export const isSsmlTwin = (tag: string): boolean => /^<(?:sub\s+alias|mark\s+name)\s*=/i.test(tag);

/** Whether an element's attributes hide it from readers, or make it the number of a note or a page. */
export function isHidden(name: string, attributes: Record<string, string>): boolean {
  const { hidden, style = "", class: classes = "" } = attributes;
  // Some sites hide the whole article, and show it by script once it has loaded; they use `visibility` for that.
  if (hidden !== undefined || attributes["aria-hidden"] === "true" || /display\s*:\s*none/i.test(style)) return true;
  // Chat interfaces fold a model's thoughts away like this.
  if (name === "details") return attributes["type"] === "reasoning";
  if (name === "dialog") return attributes["open"] === undefined;
  if (meaningsOf(attributes).some((meaning) => /^(?:noteref|backlink|pagebreak)$/.test(meaning))) return true;
  if (name === "sup") return /ref|note|cite/i.test(classes);
  if ((name === "span" || name === "a") && /(?:^|\s)page[-_]?(?:num(?:ber)?|no|break)(?:\s|$)/i.test(classes))
    return true;
  return /(?:^|\s)(?:headerlink|header-anchor|mw-editsection|footnote-(?:back)?ref|noteref|duokan-footnote)(?:\s|$)/.test(
    classes,
  );
}
