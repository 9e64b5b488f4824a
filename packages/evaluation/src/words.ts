import type { MarkedText } from "@yunlu/core";
import { pairGaps } from "./pairs.ts";
import type { Tally } from "./tally.ts";

/**
 * One tally for each utterance over whole prosodic words: a word is right when both its ends are and nothing splits it.
 * `counts` limits the tally to some words, such as those in a lexicon.
 */
export function tallyWords(
  gold: readonly MarkedText[],
  predicted: readonly MarkedText[],
  counts: (word: string) => boolean = () => true,
): Tally[] {
  return pairGaps(gold, predicted).map((pair) => {
    const characters = [...pair.spoken];
    const spans = (levels: number[]): Set<string> => {
      const found = new Set<string>();
      let start = 0;
      levels.forEach((level, gap) => {
        if (level === 0 && gap < levels.length - 1) return;
        if (counts(characters.slice(start, gap + 1).join(""))) found.add(`${start}-${gap}`);
        start = gap + 1;
      });
      return found;
    };
    const want = spans(pair.gold);
    const got = spans(pair.predicted);
    const hits = [...got].filter((span) => want.has(span)).length;
    return { hits, predicted: got.size, gold: want.size, total: want.size + got.size - hits };
  });
}
