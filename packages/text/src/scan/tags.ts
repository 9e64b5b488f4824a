import { anyOf, raw } from "./patterns.ts";

/** An engine's inline tag, such as `<break time="1s"/>` or `[laughter]`. */
export interface InlineTag {
  start: number;
  end: number;
  /** True if the input was SSML, so that the tag is markup in SSML output too. */
  markup?: boolean;
}

/** Anything longer is text, so an unclosed `<` or `[` holds up a stream for no more than this. */
const LONGEST_TAG = 256;

const NAME = raw`[A-Za-z][\w:.\-]*`;
/** An attribute must have a value, so that `x<y and y>z` stays text. */
const ATTRIBUTE = raw` +${NAME} *= *(?:"[^"<\n]*"|'[^'<\n]*'|[\w.%+\-]+)`;

const FORMS = [
  raw`<${NAME}(?:${ATTRIBUTE})* */?>`, // <break time="1s"/>, <strong>
  raw`</${NAME} *>`, // </strong>
  raw`<#\d+(?:\.\d+)?#>`, // <#1.5#>
  raw`<\|[\w.\-/]+\|>`, // <|endofprompt|>
  raw`\[[A-Za-z][a-z][\w\-]{0,22}(?:[ :=][\w.\-]{1,16}){0,4}\]`, // [laughter], [uv_break], [short pause]
  raw`\[[A-Za-z]\d{1,5}\]`, // [p500], [S1]
  raw`\[=[a-z]{1,6}[0-5]\]`, // [=hang2]
];
const TAG = new RegExp(`^${anyOf(...FORMS)}`);

/** The starts of those forms, up to the end of a text. */
const UNFINISHED = new RegExp(
  `${anyOf(
    raw`<${NAME}(?:${ATTRIBUTE})* *(?:/|(?<= )${NAME} *(?:= *(?:"[^"<\n]*|'[^'<\n]*)?)?)?`, // <break time="1
    raw`<(?:/(?:${NAME} *)?|#[\d.]*#?|\|[\w.\-/]*\|?)?`, // </str, <#1.
    raw`\[(?:[A-Za-z=][\w\-]{0,23}(?:[ :=][\w.\-]{0,16}){0,4})?`, // [laugh
  )}$`,
);

/** Where a tag that more text may complete starts; the text's length if there is none. */
export function unfinishedTag(text: string): number {
  const tail = text.slice(1 - LONGEST_TAG);
  const start = tail.includes("<") || tail.includes("[") ? tail.search(UNFINISHED) : -1;
  return start < 0 ? text.length : text.length - tail.length + start;
}

/** The length of the inline tag that starts at `start`, or 0. */
export function tagLength(text: string, start: number): number {
  return TAG.exec(text.slice(start, start + LONGEST_TAG))?.[0].length ?? 0;
}

/** The inline tags of a text, in order. `a<b并且b>c` and `[附录一]` are none. */
export function findTags(text: string): InlineTag[] {
  const tags: InlineTag[] = [];
  if (!text.includes("<") && !text.includes("[")) return tags;
  const opener = /[<[]/g;
  while (opener.test(text)) {
    const start = opener.lastIndex - 1;
    const length = tagLength(text, start);
    if (length === 0) continue;
    opener.lastIndex = start + length;
    tags.push({ start, end: start + length });
  }
  return tags;
}
