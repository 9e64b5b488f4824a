import { BackoffCounts } from "@yunlu/lexical";
import type { FormationCounts } from "./counts.ts";

/** P(right | left), backing off to P(right) and then to an even share of the lexicon. */
export class WordBigram {
  readonly #size: number;
  readonly #single: BackoffCounts;
  readonly #pairs: BackoffCounts;

  constructor({ places, pairs }: FormationCounts) {
    this.#size = places.length;
    this.#single = new BackoffCounts(this.#size);
    this.#pairs = new BackoffCounts(this.#size);
    for (const [left, right, joined, split] of pairs) {
      this.#single.add(0, right, joined + split);
      this.#pairs.add(left, right, joined + split);
    }
  }

  probability(left: number, right: number, smoothing: number): number {
    return this.#pairs.estimate(left, right, this.#single.estimate(0, right, 1 / this.#size, smoothing), smoothing);
  }
}
