import { isCommonHan, isPlainSign } from "./patterns.ts";

/** Characters that never join their neighbours: ASCII, common punctuation and the common Han block. */
const PLAIN = /^[ -~‘-”…、。《-】\u4e00-\u9fff！-？]*$/;
const MARKS = /\p{M}*/uy;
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
  return PLAIN.test(text.slice(offset - 1, offset + 1));
}

/** The first place from `offset` on that is between graphemes. `from` is an earlier such place. */
export function graphemeEnd(text: string, from: number, offset: number): number {
  while (!isPlain(text, offset)) {
    const { start, end } = graphemeAt(text, Math.max(from, offset - REACH), offset);
    if (start === offset) break;
    MARKS.lastIndex = end;
    offset = end + (MARKS.exec(text)?.[0].length ?? 0);
  }
  return offset;
}

/** The last place up to `offset` that is between graphemes, but not before `from`, which is such a place. */
export function graphemeStart(text: string, from: number, offset: number): number {
  return offset <= from || isPlain(text, offset) ? offset : graphemeAt(text, from, offset).start;
}
