import type { Word } from "@yunlu/core";
import { isSpoken } from "./words.ts";

export interface TagPair {
  left: string;
  right: string;
  /** How often the two tags stand side by side. */
  count: number;
  /** MI(x, y) = log2(C(xy) · N / (C(x) · C(y))), where N counts all words. */
  information: number;
}

/** Counts the POS tags of a stream of sentences. Punctuation is no word, and parts the words on its two sides. */
export class MutualInformation {
  readonly #tags = new Map<string, { count: number; next: Map<string, number> }>();
  #words = 0;

  add(words: readonly Word[]): void {
    let next: Map<string, number> | undefined;
    for (const word of words) {
      if (!isSpoken(word)) {
        next = undefined;
        continue;
      }
      next?.set(word.pos, (next.get(word.pos) ?? 0) + 1);
      let tag = this.#tags.get(word.pos);
      if (!tag) this.#tags.set(word.pos, (tag = { count: 0, next: new Map() }));
      tag.count++;
      this.#words++;
      next = tag.next;
    }
  }

  /** Every pair that was seen, the most tightly bound first. */
  pairs(): TagPair[] {
    return [...this.#tags]
      .flatMap(([left, tag]) =>
        Array.from(tag.next, ([right, count]) => {
          const information = Math.log2((count * this.#words) / (tag.count * this.#tags.get(right)!.count));
          return { left, right, count, information };
        }),
      )
      .sort((a, b) => b.information - a.information);
  }
}
