import { formatMarked, gapLevels, gapOffsets, type MarkedText, type Utterance } from "@yunlu/core";
import {
  bootstrapInterval,
  confusionMatrix,
  scoreBoundaries,
  tallyBoundaries,
  type Tier,
  TIERS,
} from "@yunlu/evaluation";
import type { LeaderboardRow, WorstErrors } from "./results.ts";

export type Marker = (text: string) => MarkedText;

const WORST_SHOWN = 20;

/** The text with nothing but its spoken characters, for a model to find every break by itself. */
function withoutPunctuation(text: string): string {
  const keep = new Set(gapOffsets(text));
  return text.replace(/[^\p{L}\p{N}\p{M}\s]/gu, (sign, at: number) => (keep.has(at + sign.length) ? sign : ""));
}

function worstOf(gold: readonly Utterance[], predicted: readonly MarkedText[]): WorstErrors[string] {
  return gold
    .map((want, index) => {
      const got = gapLevels(predicted[index]!);
      const errors = gapLevels(want).filter((level, gap) => Math.min(level, 3) !== Math.min(got[gap]!, 3)).length;
      return {
        ...(want.id && { id: want.id }),
        gold: formatMarked(want),
        predicted: formatMarked(predicted[index]!),
        errors,
      };
    })
    .filter(({ errors }) => errors > 0)
    .sort((a, b) => b.errors - a.errors)
    .slice(0, WORST_SHOWN);
}

/** Scores one model, which sees the characters of each utterance and nothing else. */
export function measure(
  mark: Marker,
  test: readonly Utterance[],
  seed: number,
): { row: Omit<LeaderboardRow, "model" | "summary" | "bytes" | "alone">; worst: WorstErrors[string] } {
  // This pass also warms the model up for the timed one.
  const bare = scoreBoundaries(
    test,
    test.map(({ text }) => mark(withoutPunctuation(text))),
  );
  const started = performance.now();
  const predicted = test.map(({ text }) => mark(text));
  const seconds = (performance.now() - started) / 1000;

  const tallies = tallyBoundaries(test, predicted);
  const byTier = <T>(value: (tier: Tier) => T): Record<Tier, T> =>
    Object.fromEntries(TIERS.map((tier) => [tier, value(tier)])) as Record<Tier, T>;
  const row = {
    f1: byTier((tier) => bootstrapInterval(tallies[tier], { seed })),
    scores: scoreBoundaries(test, predicted),
    withEnds: scoreBoundaries(test, predicted, { ends: true }),
    unpunctuated: byTier((tier) => bare[tier].f1),
    confusion: confusionMatrix(test, predicted),
    charactersPerSecond: test.reduce((sum, { text }) => sum + [...text].length, 0) / seconds,
  };
  return { row, worst: worstOf(test, predicted) };
}
