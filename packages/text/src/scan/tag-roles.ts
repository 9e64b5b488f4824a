import { isHan } from "@yunlu/core";
import { type MappedText, type Replacement, rewrite, unmapped } from "../mapped-text.ts";
import { listed } from "./patterns.ts";
import type { InlineTag } from "./tags.ts";

/** Tags that ask for a silence. */
const PAUSE = new RegExp(
  `^${listed(String.raw`<break\b <# \[p\d+\] \[uv_break\] \[lbreak\] \[(?:short\x20|long\x20)?pause\]`)}`,
);
/** Elements that say how their content is read, and that hold nothing but text. */
const READ_AS_ONE = new RegExp(`^<(${listed("phoneme say-as sub w token")})[\\s>]`);
/** Colour codes and elements that style a part of a word without parting it. */
const STYLE = new RegExp(`^(?:\u001b|</?${listed("b i u em strong span sup sub")}[\\s>])`);
const PINYIN_ALPHABET = /^(?:py|sapi|(?:x-(?:amazon-)?)?pinyin)$/i;

export const isPauseTag = (tag: string): boolean => PAUSE.test(tag);

/** `<strong>`, but not `</strong>`, `<break/>` or `[laughter]`. */
export const isOpeningTag = (tag: string): boolean =>
  /^<[A-Za-z]/.test(tag) && !tag.endsWith("/>") && !/^<(?:break|br)\b/.test(tag);

/** Whether a tag between two words goes with the first, as an end tag or a pause does. */
export const closesWhatPrecedes = (tag: string): boolean =>
  tag.startsWith("</") || tag.startsWith("[=") || tag === "\u001b[0m" || PAUSE.test(tag);

const XML_ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** What a `<sub alias="…">` says in place of its content; undefined for any other tag. */
export function aliasOf(tag: string): string | undefined {
  const alias = /^<sub\s[^>]*?\balias\s*=\s*(["'])(.*?)\1[^>]*(?<!\/)>$/.exec(tag)?.[2];
  return alias?.replace(/&(amp|lt|gt|quot|apos);/g, (_, name: string) => XML_ENTITIES[name]!);
}

const ALPHANUMERIC = /[\dA-Za-z０-９Ａ-Ｚａ-ｚ]/;

/** The text without its tags. Where they stood between two numbers or foreign words, a space keeps those apart. */
export function withoutTags(text: string, tags: readonly InlineTag[]): MappedText {
  const drops: Replacement[] = [];
  for (let index = 0; index < tags.length; index++) {
    const { start } = tags[index]!;
    let parts = false;
    for (; ; index++) {
      parts ||= !STYLE.test(text.slice(tags[index]!.start, tags[index]!.end));
      if (tags[index + 1]?.start !== tags[index]!.end) break;
    }
    const { end } = tags[index]!;
    const between = ALPHANUMERIC.test(text[start - 1] ?? "") && ALPHANUMERIC.test(text[end] ?? "");
    drops.push({ start, end, text: parts && between ? " " : "" });
  }
  return rewrite(unmapped(text), drops);
}

/** Text whose reading a tag takes charge of. */
export interface TagSpan {
  start: number;
  end: number;
  /** The same with its tags. */
  element: { start: number; end: number };
  /** From `<phoneme ph>`, `<say-as pinyin>` or `[=hang2]`. The reader of SSML input has already taken a `<phoneme>`'s. */
  pinyin?: string | undefined;
}

function attribute(tag: string, name: string): string | undefined {
  const [, double, single, bare] = new RegExp(`\\s${name} *= *(?:"([^"]*)"|'([^']*)'|([\\w.-]+))`).exec(tag) ?? [];
  return double ?? single ?? bare;
}

/** The contents of `<phoneme>`, `<say-as>` and the like, and the character before an `[=hang2]`, in order. */
export function tagSpans(text: string, tags: readonly InlineTag[]): TagSpan[] {
  const spans: TagSpan[] = [];
  tags.forEach(({ start, end, markup }, index) => {
    const tag = text.slice(start, end);
    if (tag.startsWith("[=") && isHan(text, start - 1))
      spans.push({
        start: start - 1,
        end: start,
        element: { start: start - 1, end },
        pinyin: tag.slice(2, -1).replace("0", "5"),
      });
    const name = READ_AS_ONE.exec(tag)?.[1];
    const closer = tags[index + 1];
    if (!name || !closer || closer.start === end || !text.startsWith(`</${name}`, closer.start)) return;
    const isPinyin = name === "phoneme" && !markup && PINYIN_ALPHABET.test(attribute(tag, "alphabet") ?? "py");
    spans.push({
      start: end,
      end: closer.start,
      element: { start, end: closer.end },
      pinyin: isPinyin ? attribute(tag, "ph") : name === "say-as" ? attribute(tag, "pinyin") : undefined,
    });
  });
  return spans;
}
