import { anyOf, raw } from "./patterns.ts";

/** An engine's inline tag, such as `<break time="1s"/>` or `[laughter]`. */
export interface InlineTag {
  start: number;
  end: number;
  /** True for a tag of SSML input, which is markup in SSML output too, and for a terminal's colour code. */
  markup?: boolean;
}

/** Anything longer is text, so an unclosed `<` or `[` holds up a stream for no more than this. */
const LONGEST_TAG = 256;

const ESCAPE = "\u001b";
const NAME = raw`[A-Za-z][\w:.\-]*`;
/** An attribute must have a value, so that `x<y and y>z` stays text. */
const ATTRIBUTE = raw` +${NAME} *= *(?:"[^"<\n]*"|'[^'<\n]*'|[\w.%+\-]+)`;
const CHARACTERS = raw`[\u3400-\u9fff]{1,8}`;
const INITIAL = "(?:[zcs]h|[b-df-hj-np-tw-z])";
const TONE_MARKED = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜ";

const FORMS = [
  raw`<${NAME}(?:${ATTRIBUTE})* */?>`, // <break time="1s"/>, <strong>
  raw`</${NAME} *>`, // </strong>
  raw`<#\d+(?:\.\d+)?#>`, // <#1.5#>
  raw`<\|phoneme_start\|>[a-z]{1,6}[1-5]<\|phoneme_end\|>`,
  raw`<${CHARACTERS}\|[A-Za-z]{1,6}[1-5](?: ?[A-Za-z]{1,6}[1-5]){0,7}>`, // <行|HANG2>
  raw`(?:\[${INITIAL}\])?\[[a-zü]{0,2}[${TONE_MARKED}][a-z]{0,3}\]`, // [h][áng]
  raw`<\|[\w.:\-/]+\|>`, // <|endofprompt|>, <|speaker:0|>
  raw`\[[A-Za-z][a-z][\w\-]{0,22}(?:[ :=][\w.\-]{1,16}){0,4}\]`, // [laughter], [uv_break], [short pause]
  raw`\[[A-Z][A-Z_]{3,23}\]`, // [LAUGH], but not [OK]
  raw`\[[A-Za-z]\d{1,5}\]`, // [p500], [S1]
  raw`\[=[a-z]{1,6}[0-5]\]`, // [=hang2]
  raw`${ESCAPE}\[[\d;:?]{0,40}[A-Za-z]`, // a terminal's colour or cursor code, as a chatbot's command may print
];
const TAG = new RegExp(`^${anyOf(...FORMS)}`);

/** The starts of those forms, up to the end of a text. */
const UNFINISHED = new RegExp(
  `${anyOf(
    raw`<${NAME}(?:${ATTRIBUTE})* *(?:/|(?<= )${NAME} *(?:= *(?:"[^"<\n]*|'[^'<\n]*)?)?)?`, // <break time="1
    raw`<(?:/(?:${NAME} *)?|#[\d.]*#?|\|[\w.:\-/]*\|?)?`, // </str, <#1.
    raw`\[(?:[A-Za-z=][\w\-]{0,23}(?:[ :=][\w.\-]{0,16}){0,4})?`, // [laugh
    raw`<\|phoneme_start\|>[a-z\d]{0,7}(?:<[\w|]{0,13})?`,
    raw`<${CHARACTERS}(?:\|[A-Za-z\d ]{0,64})?`, // <行|HA
    raw`\[${INITIAL}\]|(?:\[${INITIAL}\])?\[[a-zü${TONE_MARKED}]{0,6}`, // [h][á
    raw`${ESCAPE}(?:\[[\d;:?]{0,40})?`,
  )}$`,
);

const OPENER = new RegExp(`[<[${ESCAPE}]`, "g");

/** Where a tag that more text may complete starts; the text's length if there is none. */
export function unfinishedTag(text: string): number {
  const tail = text.slice(1 - LONGEST_TAG);
  const start = tail.search(OPENER) < 0 ? -1 : tail.search(UNFINISHED);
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
  OPENER.lastIndex = 0;
  while (OPENER.test(text)) {
    const start = OPENER.lastIndex - 1;
    const length = tagLength(text, start);
    if (length === 0) continue;
    const end = (OPENER.lastIndex = start + length);
    tags.push(text[start] === ESCAPE ? { start, end, markup: true } : { start, end });
  }
  return tags;
}
