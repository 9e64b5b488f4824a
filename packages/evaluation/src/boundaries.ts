import type { MarkedText } from "@yunlu/core";
import { type GapPair, pairGaps } from "./pairs.ts";
import { type Scores, scoreTallies, type Tally, tallyDecisions } from "./tally.ts";

/** Cumulative levels: PW is #1 and up, PPH #2 and up, IPH #3 and up. */
export const TIERS = ["PW", "PPH", "IPH"] as const;
export type Tier = (typeof TIERS)[number];

export interface BoundaryOptions {
  /** Count each utterance's last gap, which is always a break and so flatters any model. Default false. */
  ends?: boolean;
}

const counted = (levels: number[], { ends = false }: BoundaryOptions): number[] =>
  ends ? levels : levels.slice(0, -1);

function byTier<T>(make: (tier: Tier, level: number) => T): Record<Tier, T> {
  return Object.fromEntries(TIERS.map((tier, index) => [tier, make(tier, index + 1)])) as Record<Tier, T>;
}

/** One tally for each utterance and tier, over the gaps after spoken characters. */
export function tallyBoundaries(
  gold: readonly MarkedText[],
  predicted: readonly MarkedText[],
  options: BoundaryOptions = {},
): Record<Tier, Tally[]> {
  const pairs = pairGaps(gold, predicted);
  return byTier((_, level) => {
    const reached = (levels: number[]): boolean[] => counted(levels, options).map((found) => found >= level);
    return pairs.map((pair: GapPair) => tallyDecisions(reached(pair.gold), reached(pair.predicted)));
  });
}

export function scoreBoundaries(
  gold: readonly MarkedText[],
  predicted: readonly MarkedText[],
  options: BoundaryOptions = {},
): Record<Tier, Scores> {
  const tallies = tallyBoundaries(gold, predicted, options);
  return byTier((tier) => scoreTallies(tallies[tier]));
}

/** matrix[gold level][predicted level] counts gaps, for levels 0 (no break) to 4. */
export function confusionMatrix(
  gold: readonly MarkedText[],
  predicted: readonly MarkedText[],
  options: BoundaryOptions = {},
): number[][] {
  const matrix = Array.from({ length: 5 }, () => [0, 0, 0, 0, 0]);
  for (const pair of pairGaps(gold, predicted)) {
    counted(pair.gold, options).forEach((level, gap) => matrix[level]![pair.predicted[gap]!]!++);
  }
  return matrix;
}
