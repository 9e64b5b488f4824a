import type { RuleSpace } from "./rule-space.ts";
import type { Question } from "./template.ts";

export interface Candidate {
  questions: Question[];
  boundary: boolean;
  gain: number;
}

/**
 * The gain of every rule of one template, kept up to date as junctures change instead of being counted again.
 * A slot is a key with the state that its rules change: 2 · key + state.
 */
export class Scoreboard {
  readonly #space: RuleSpace;
  readonly #points: number;
  /** [slots × points] what changing the rows that lie exactly there would gain. */
  readonly #cells: Float64Array;
  /** By slot: the weight of its errors, which no rule's gain can pass. */
  readonly #ceilings: Float64Array;
  /** By slot: its best rule, unless rows have changed since it was found. */
  readonly #stale: Uint8Array;
  readonly #bestGains: Float64Array;
  readonly #bestPoints: Int32Array;
  readonly #sums: Float64Array;

  constructor(space: RuleSpace) {
    space.checkSize();
    const slots = 2 * space.keys;
    this.#space = space;
    this.#points = space.points;
    this.#cells = new Float64Array(slots * this.#points);
    this.#ceilings = new Float64Array(slots);
    this.#stale = new Uint8Array(slots).fill(1);
    this.#bestGains = new Float64Array(slots);
    this.#bestPoints = new Int32Array(slots);
    this.#sums = new Float64Array(this.#points);
  }

  /** Counts rows in (`sign` 1) or out (-1). `gains[row]` is what changing that row from `states[row]` would gain. */
  count(rows: Int32Array, states: Uint8Array, gains: Float64Array, sign: 1 | -1): void {
    const { keyOf, pointOf } = this.#space;
    const [cells, ceilings, stale, points] = [this.#cells, this.#ceilings, this.#stale, this.#points];
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]!;
      const gain = gains[row]!;
      if (keyOf[row]! < 0 || gain === 0) continue;
      const slot = 2 * keyOf[row]! + states[row]!;
      cells[slot * points + pointOf[row]!]! += sign * gain;
      if (gain > 0) ceilings[slot]! += sign * gain;
      stale[slot] = 1;
    }
  }

  /** The best rule, if it gains more than `floor`. */
  best(floor: number): Candidate | undefined {
    const { boundary } = this.#space.template;
    let [gain, winner] = [floor, -1];
    for (let slot = boundary === false ? 1 : 0; slot < this.#stale.length; slot += boundary === undefined ? 1 : 2) {
      if (this.#ceilings[slot]! <= gain) continue;
      if (this.#stale[slot]) this.#searchThresholds(slot);
      if (this.#bestGains[slot]! > gain) [gain, winner] = [this.#bestGains[slot]!, slot];
    }
    if (winner < 0) return undefined;
    const questions = this.#space.questionsAt(winner >> 1, this.#bestPoints[winner]!);
    return { questions, boundary: winner % 2 === 0, gain };
  }

  /** A rule covers the cells at or beyond its point on every axis, so suffix sums give all the gains at once. */
  #searchThresholds(slot: number): void {
    const [sums, points] = [this.#sums, this.#points];
    sums.set(this.#cells.subarray(slot * points, (slot + 1) * points));
    let block = points;
    for (const length of this.#space.shape) {
      const stride = block / length;
      for (let start = 0; start < points; start += block) {
        for (let point = start + block - stride - 1; point >= start; point--) sums[point]! += sums[point + stride]!;
      }
      block = stride;
    }
    // Of equal gains the strictest thresholds win: they claim least about junctures not yet seen.
    let best = 0;
    for (let point = 1; point < points; point++) if (sums[point]! >= sums[best]!) best = point;
    this.#bestGains[slot] = sums[best]!;
    this.#bestPoints[slot] = best;
    this.#stale[slot] = 0;
  }
}
