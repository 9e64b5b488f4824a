import { gapLevels, type MarkedText, type Predictor } from "@yunlu/core";
import { TIERS } from "@yunlu/evaluation";

const BINS = 10;

/** For each level, the mean distance in points between stated chance and observed rate, over ten bins of inner gaps. */
export function calibrationErrors(predictor: Predictor, utterances: readonly MarkedText[]): number[] {
  const surplus = TIERS.map(() => new Float64Array(BINS));
  let count = 0;
  for (const utterance of utterances) {
    const levels = gapLevels(utterance);
    predictor.score!({ text: utterance.text })
      .gaps.slice(0, -1)
      .forEach(({ atLeast }, gap) => {
        count++;
        atLeast.forEach(
          (chance, tier) =>
            (surplus[tier]![Math.min(Math.floor(chance * BINS), BINS - 1)]! += chance - Number(levels[gap]! > tier)),
        );
      });
  }
  return surplus.map((bins) => (100 * bins.reduce((sum, bin) => sum + Math.abs(bin), 0)) / count);
}
