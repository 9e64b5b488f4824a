import type { Break, Level } from "@yunlu/core";
import { type Tally, tallyDecisions } from "./tally.ts";

/** Counts breaks of `level` or higher at the given offsets alone: one utterance's word junctures, as the papers score. */
export function tallyJunctures(
  junctures: readonly { offset: number }[],
  gold: readonly Break[],
  predicted: readonly Break[],
  level: Level,
): Tally {
  const decisions = (breaks: readonly Break[]): boolean[] => {
    const offsets = new Set(breaks.filter((found) => found.level >= level).map((found) => found.offset));
    return junctures.map(({ offset }) => offsets.has(offset));
  };
  return tallyDecisions(decisions(gold), decisions(predicted));
}
