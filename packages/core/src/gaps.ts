import type { Break, Level, MarkedText } from "./types.ts";

// A letter or digit (Han included) with its combining marks; a digit also keeps the unit sign that is read with it.
const SPOKEN = /\p{N}\p{M}*[%％‰‱℃℉°]?|\p{L}\p{M}*/gu;

export function hasSpoken(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** The letters and digits of a text. Two labellings compare when these are equal. */
export function spokenText(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, "");
}

/** Every place where a break may stand: one after each spoken character. */
export function gapOffsets(text: string): number[] {
  return Array.from(text.matchAll(SPOKEN), (match) => match.index + match[0].length);
}

/** For each gap of the text, the strongest break between its spoken character and the next one. */
function breaksByGap({ text, breaks }: MarkedText): (Break | undefined)[] {
  const starts = Array.from(text.matchAll(SPOKEN), (match) => match.index);
  const byGap: (Break | undefined)[] = starts.map(() => undefined);
  let gap = -1;
  for (const found of breaks.toSorted((a, b) => a.offset - b.offset)) {
    while (gap + 1 < starts.length && starts[gap + 1]! < found.offset) gap++;
    if (gap >= 0 && found.level > (byGap[gap]?.level ?? 0)) byGap[gap] = found;
  }
  return byGap;
}

/** The level after each spoken character, 0 for no break; parallel to `gapOffsets`. */
export function gapLevels(marked: MarkedText): (Level | 0)[] {
  return breaksByGap(marked).map((found) => found?.level ?? 0);
}

/** Sorts breaks and moves each to the gap after the last spoken character before it. The strongest in a gap stays. */
export function normalizeBreaks(marked: MarkedText): Break[] {
  const offsets = gapOffsets(marked.text);
  return breaksByGap(marked).flatMap((found, gap) => (found ? [{ ...found, offset: offsets[gap]! }] : []));
}
