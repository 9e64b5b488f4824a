import type { PerLevel } from "@yunlu/core";
import { type Engine, logistic, logOdds } from "../engine.ts";
import type { Decision } from "../payload.ts";
import { lowestOf } from "./backward.ts";
import type { Labelled } from "./labelled.ts";

/** The network's log-odds at some gaps, and whether each has the break. */
export interface Evidence {
  odds: number[];
  truths: boolean[];
}

/** Holds a fit near "no change" when there are few gaps. */
const PRIOR = 10;
const USUAL_THRESHOLD = 0.45;

/** Platt scaling by Newton's method, as [slope, shift]. */
export function fitScaling({ odds, truths }: Evidence): [number, number] {
  const lossOf = (slope: number, shift: number): number =>
    odds.reduce(
      (sum, x, gap) => sum - Math.log(logistic((truths[gap] ? 1 : -1) * (slope * x + shift))),
      (PRIOR / 2) * ((slope - 1) ** 2 + shift ** 2),
    );
  let [slope, shift] = [1, 0];
  for (let iteration = 0; iteration < 12; iteration++) {
    let [bySlope, byShift, slopeSlope, slopeShift, shiftShift] = [PRIOR * (slope - 1), PRIOR * shift, PRIOR, 0, PRIOR];
    odds.forEach((x, gap) => {
      const chance = logistic(slope * x + shift);
      const [error, curve] = [chance - Number(truths[gap]), chance * (1 - chance)];
      bySlope += error * x;
      byShift += error;
      slopeSlope += curve * x * x;
      slopeShift += curve * x;
      shiftShift += curve;
    });
    const determinant = slopeSlope * shiftShift - slopeShift ** 2;
    const slopeStep = (shiftShift * bySlope - slopeShift * byShift) / determinant;
    const shiftStep = (slopeSlope * byShift - slopeShift * bySlope) / determinant;
    // A full step overshoots when the network is far too sure of itself.
    const loss = lossOf(slope, shift);
    let size = 1;
    while (size > 1e-4 && !(lossOf(slope - size * slopeStep, shift - size * shiftStep) <= loss)) size /= 2;
    [slope, shift] = [slope - size * slopeStep, shift - size * shiftStep];
    if (Math.abs(slopeStep) + Math.abs(shiftStep) < 1e-5) break;
  }
  return [slope, shift];
}

/** F1, with each decision blurred over `blur` around the threshold, so that the best threshold is no accident of a few gaps. */
function f1At(chances: readonly number[], truths: readonly boolean[], threshold: number, blur: number): number {
  let [hits, total] = [0, 0];
  chances.forEach((chance, gap) => {
    const predicted = blur ? logistic((chance - threshold) / blur) : Number(chance >= threshold);
    total += predicted + Number(truths[gap]);
    if (truths[gap]) hits += predicted;
  });
  return total && (200 * hits) / total;
}

export function bestThreshold(chances: readonly number[], truths: readonly boolean[]): number {
  if (truths.filter(Boolean).length < 30) return USUAL_THRESHOLD;
  const candidates = Array.from({ length: 41 }, (_, index) => (20 + index) / 100);
  const scores = candidates.map((threshold) => f1At(chances, truths, threshold, 0.04));
  return candidates[scores.indexOf(Math.max(...scores))]!;
}

/** Fits the probabilities and picks the thresholds on held-out sentences. */
export function calibrate(engine: Engine, sentences: readonly Labelled[]): Decision {
  const answers = sentences.map(({ units }) => engine.chances(units));
  const fits = [1, 2, 3].map((level) => {
    const evidence: Evidence = { odds: [], truths: [] };
    // Partial labels are silent on some levels.
    const silent = level === 1 ? "phrases" : "words";
    sentences.forEach(({ levels, partial }, sentence) =>
      levels.forEach((gold, unit) => {
        if (gold < 0 || partial === silent) return;
        evidence.odds.push(logOdds(answers[sentence]!, unit, level));
        evidence.truths.push(lowestOf(gold) >= level);
      }),
    );
    const [slope, shift] = fitScaling(evidence).map((value) => Number(value.toFixed(4))) as [number, number];
    const chances = evidence.odds.map((odds) => logistic(slope * odds + shift));
    return { slope, shift, threshold: bestThreshold(chances, evidence.truths) };
  });
  const each = (key: keyof (typeof fits)[number]): PerLevel => [fits[0]![key], fits[1]![key], fits[2]![key]];
  return { slopes: each("slope"), shifts: each("shift"), thresholds: each("threshold") };
}
