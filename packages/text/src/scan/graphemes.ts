import { isCommonHan } from "@yunlu/core";
import { isPlainSign, lazy, matchesAt, raw } from "./patterns.ts";

/** Characters that never join one another. They spare most texts Intl.Segmenter, which takes 20 ms to start. */
const PLAIN = [
  raw`\t\n -~\u00a0-\u02ff\u0370-\u0482`, // Latin, Greek, Cyrillic
  raw`\u2010-\u2027\u2030-\u205e\u2070-\u20bf\u2100-\u2bff`, // punctuation and signs
  raw`\u3000-\u3029\u3041-\u3096\u30a0-\u30ff\u3200-\u9fff`, // CJK
  raw`\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff9d\uffe0-\uffe6`, // vertical, small and full-width forms
].join("");
/** Emoji, but for the skin tones. */
const EMOJI = raw`\u{1f300}-\u{1f3fa}\u{1f400}-\u{1faff}`;
const BETWEEN_PLAIN = new RegExp(raw`(?<=[${PLAIN}${EMOJI}])(?=[${PLAIN}${EMOJI}\r])`, "uy");
const marks = lazy(raw`\p{M}*`, "uy");
// Intl.Segmenter takes time in proportion to its whole input at every step, so it is shown a few characters only.
const REACH = 64;

let segmenter: Intl.Segmenter | undefined;

/** The grapheme that holds `text[at]`, looking back no further than `from`. */
function graphemeAt(text: string, from: number, at: number): { start: number; end: number } {
  segmenter ??= new Intl.Segmenter("zh", { granularity: "grapheme" });
  const { index, segment } = segmenter.segment(text.slice(from, at + REACH)).containing(at - from)!;
  return { start: from + index, end: from + index + segment.length };
}

function isPlain(text: string, offset: number): boolean {
  if (offset >= text.length) return true;
  const after = text.charCodeAt(offset);
  if (isCommonHan(text.charCodeAt(offset - 1)) && (isCommonHan(after) || isPlainSign(after))) return true;
  // A pattern would step back from the middle of a surrogate pair to its start.
  return (after & 0xfc00) !== 0xdc00 && matchesAt(BETWEEN_PLAIN, text, offset);
}

/** The first place from `offset` on that is between graphemes. `from` is an earlier such place. */
export function graphemeEnd(text: string, from: number, offset: number): number {
  while (!isPlain(text, offset)) {
    const { start, end } = graphemeAt(text, Math.max(from, offset - REACH), offset);
    if (start === offset) break;
    marks().lastIndex = end;
    offset = end + (marks().exec(text)?.[0].length ?? 0);
  }
  return offset;
}

/** The last place up to `offset` that is between graphemes, but not before `from`, which is such a place. */
export function graphemeStart(text: string, from: number, offset: number): number {
  return offset <= from || isPlain(text, offset) ? offset : graphemeAt(text, from, offset).start;
}
