import { gapOffsets, normalizeBreaks } from "./gaps.ts";
import type { Break } from "./types.ts";

/** The break that the marks between two spoken characters call for by the simplest rule; quotes call for none. */
export function punctuationLevel(marks: string): 0 | 3 | 4 {
  if (/[。！？!?]/.test(marks)) return 4;
  return /[，、；：…—,;:]/.test(marks) ? 3 : 0;
}

/**
 * Turns the breaks of a model that predicts only some levels into all four: a pause mark makes at least a 3, a
 * sentence-final mark and the end of the text a 4. `breaks` may come in any order and repeat an offset.
 */
export function completeBreaks(text: string, breaks: readonly Break[]): Break[] {
  const offsets = gapOffsets(text);
  const byRule = offsets.flatMap((offset, gap): Break[] => {
    const next = offsets[gap + 1];
    const level = next === undefined ? 4 : next - offset > 1 ? punctuationLevel(text.slice(offset, next)) : 0;
    return level ? [{ offset, level }] : [];
  });
  return normalizeBreaks({ text, breaks: [...breaks, ...byRule] });
}

/** A wrong pause is worse than a missing one, so a comma needs more than the threshold that gives the best F1. */
export const COMMA_MARGIN = 0.7;
