import { type Progress, seededRandom, shuffled } from "@yunlu/core";
import { ABSENT } from "./features.ts";

/** Rows of `width` binary features each, with a class from 0 to 2 for every row. */
export interface Problem {
  rows: Int32Array;
  width: number;
  classes: Uint8Array;
  features: number;
}

export interface Fitting {
  epochs: number;
  /** The loss is −Σ log P(class | row) + l2 / 2 · Σ weight². */
  l2: number;
  seed: number;
  progress?: Progress | undefined;
}

const LEARNING_RATE = 0.1;
/** Starts AdaGrad's sums above zero, or a feature's first gradient, however slight, would move it a full step. */
const FIRST_SQUARES = 0.01;

/**
 * Writes P(class 1) and P(class 2) for the row that starts at `start`. weights[2 · feature + class − 1] are log odds
 * against class 0, which therefore needs none.
 */
export function classChances(
  weights: Float64Array,
  rows: Int32Array,
  start: number,
  width: number,
  out: Float64Array,
): void {
  let first = 0;
  let second = 0;
  for (let at = start; at < start + width; at++) {
    const feature = rows[at]!;
    if (feature === ABSENT) continue;
    first += weights[2 * feature]!;
    second += weights[2 * feature + 1]!;
  }
  const top = Math.max(0, first, second);
  first = Math.exp(first - top);
  second = Math.exp(second - top);
  const sum = Math.exp(-top) + first + second;
  out[0] = first / sum;
  out[1] = second / sum;
}

/** The loss, taken apart by rows. Each feature's penalty is shared among its rows, so that a step touches no others. */
export class RowLoss {
  readonly #problem: Problem;
  readonly #penalties: Float64Array;
  readonly #errors = new Float64Array(2);

  constructor(problem: Problem, l2: number) {
    const counts = new Float64Array(problem.features);
    for (let at = 0; at < problem.rows.length; at++) if (problem.rows[at] !== ABSENT) counts[problem.rows[at]!]!++;
    this.#problem = problem;
    this.#penalties = counts.map((count) => l2 / count);
  }

  /** Calls `take` with each weight of the row and the derivative of the row's loss by it. */
  gradient(weights: Float64Array, row: number, take: (weight: number, derivative: number) => void): void {
    const { rows, width, classes } = this.#problem;
    const errors = this.#errors;
    classChances(weights, rows, row * width, width, errors);
    if (classes[row]) errors[classes[row] - 1]!--;
    for (let at = row * width; at < (row + 1) * width; at++) {
      const feature = rows[at]!;
      if (feature === ABSENT) continue;
      const penalty = this.#penalties[feature]!;
      take(2 * feature, errors[0]! + penalty * weights[2 * feature]!);
      take(2 * feature + 1, errors[1]! + penalty * weights[2 * feature + 1]!);
    }
  }
}

/** Minimises the loss by AdaGrad over shuffled rows, in time linear in their number. */
export function fitWeights(problem: Problem, { epochs, l2, seed, progress }: Fitting): Float64Array {
  const loss = new RowLoss(problem, l2);
  const weights = new Float64Array(2 * problem.features);
  const squares = new Float64Array(weights.length).fill(FIRST_SQUARES);
  const step = (weight: number, derivative: number): void => {
    weights[weight]! -= (LEARNING_RATE * derivative) / Math.sqrt((squares[weight]! += derivative * derivative));
  };
  const order = shuffled(Array.from(problem.classes.keys()), seededRandom(seed));
  for (let epoch = 1; epoch <= epochs; epoch++) {
    for (const row of order) loss.gradient(weights, row, step);
    progress?.("fitting weights", epoch, epochs);
  }
  return weights;
}
