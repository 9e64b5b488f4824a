import { seededRandom } from "@yunlu/core";

/** Sparse rows: row r has `values[k]` in column `columns[k]`, for k from `starts[r]` up to `starts[r + 1]`. */
export interface Problem {
  dimension: number;
  starts: Int32Array;
  columns: Int32Array;
  values: Float64Array;
  /** +1 or −1 for each row. */
  signs: Int8Array;
}

export interface SolverOptions {
  /** C, the price of a margin violation. */
  cost: number;
  /** The largest violation of the optimality conditions that may remain, in units of the margin. Default 0.05. */
  tolerance?: number;
  /** Orders the visits to the rows. */
  seed: number;
}

/** Bounds the work, counted in passes over all rows, where a very large C converges slowly. */
const MOST_PASSES = 1000;

/** The dual variables α, with w = Σ α y x kept up to date. */
class Dual {
  readonly weights: Float64Array;
  readonly #problem: Problem;
  readonly #cost: number;
  readonly #alphas: Float64Array;
  /** x · x + 1: the curvature along each α, the penalty on the balance included. */
  readonly #curvatures: Float64Array;
  /** Σ α y, which is 0 at the optimum, and that constraint's Lagrange multiplier. */
  balance = 0;
  #multiplier = 0;

  constructor(problem: Problem, cost: number) {
    const { dimension, starts, values, signs } = problem;
    this.#problem = problem;
    this.#cost = cost;
    this.weights = new Float64Array(dimension);
    this.#alphas = new Float64Array(signs.length);
    this.#curvatures = new Float64Array(signs.length).fill(1);
    for (let row = 0; row < signs.length; row++) {
      for (let k = starts[row]!; k < starts[row + 1]!; k++) this.#curvatures[row]! += values[k]! ** 2;
    }
  }

  get bias(): number {
    return this.#multiplier + this.balance;
  }

  updateMultiplier(): void {
    this.#multiplier += this.balance;
  }

  /** Optimises one α. Returns how far it violated optimality; if negative, how firmly it rests on a bound. */
  step(row: number): number {
    const { starts, columns, values, signs } = this.#problem;
    const weights = this.weights;
    const from = starts[row]!;
    const to = starts[row + 1]!;
    let margin = this.bias;
    for (let k = from; k < to; k++) margin += weights[columns[k]!]! * values[k]!;
    const gradient = signs[row]! * margin - 1;
    const alpha = this.#alphas[row]!;
    const violation = alpha === 0 ? -gradient : alpha === this.#cost ? gradient : Math.abs(gradient);
    if (violation <= 0) return violation;

    const next = Math.min(Math.max(alpha - gradient / this.#curvatures[row]!, 0), this.#cost);
    const change = (next - alpha) * signs[row]!;
    this.#alphas[row] = next;
    this.balance += change;
    for (let k = from; k < to; k++) weights[columns[k]!]! += change * values[k]!;
    return violation;
  }
}

/**
 * The soft-margin SVM: minimises ½ |w|² + C Σ max(0, 1 − y (w · x + b)) by dual coordinate descent with shrinking, as
 * LIBLINEAR does. Unlike there, and as in libsvm, b is not penalised: an augmented Lagrangian enforces Σ α y = 0.
 */
export function solveSvm(problem: Problem, options: SolverOptions): { weights: Float64Array; bias: number } {
  const { cost, tolerance = 0.05, seed } = options;
  const random = seededRandom(seed);
  const dual = new Dual(problem, cost);
  const size = problem.signs.length;
  // The first `active` rows of `order` are still visited; the others rested firmly on a bound.
  const order = Int32Array.from({ length: size }, (_, row) => row);
  let active = size;
  let firmly = Infinity;
  for (let visits = 0; visits < MOST_PASSES * size;) {
    const sawAll = active === size;
    let worst = 0;
    visits += active;
    for (let at = 0; at < active;) {
      const pick = at + Math.floor(random() * (active - at));
      const row = order[pick]!;
      order[pick] = order[at]!;
      const violation = dual.step(row);
      if (violation > worst) worst = violation;
      if (-violation > firmly) {
        order[at] = order[--active]!;
        order[active] = row;
      } else order[at++] = row;
    }
    worst = Math.max(worst, Math.abs(dual.balance));
    if (worst <= tolerance && sawAll) break;
    dual.updateMultiplier();
    firmly = worst;
    if (worst <= tolerance || active === 0) [active, firmly] = [size, Infinity];
  }
  return { weights: dual.weights, bias: dual.bias };
}
