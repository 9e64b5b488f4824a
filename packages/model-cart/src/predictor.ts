import { type Break, completeBreaks, type Predictor, type Segmenter, type Sentence } from "@yunlu/core";
import { splitLongWords, wordsOf } from "@yunlu/lexical";
import type { BreakTree } from "./break-tree.ts";
import { marginals, type Transition, viterbi } from "./chain.ts";
import { type Clause, clausesOf } from "./clauses.ts";
import { TreeClassifier } from "./tree/tree.ts";
import { rowReader, type RowReader } from "./window.ts";

/**
 * Decodes each clause by Viterbi, and splits long words. For a tree that does not see the previous break, that is the
 * likelier class at each juncture. Breaks that come from a rule have no probability.
 */
export class BreakTreePredictor implements Predictor {
  readonly #classifier: TreeClassifier;
  readonly #read: RowReader;
  readonly #chained: boolean;
  readonly #segmenter: Segmenter;

  constructor({ window, tree }: BreakTree, segmenter: Segmenter) {
    this.#classifier = new TreeClassifier(tree);
    this.#read = rowReader(window);
    this.#chained = window.previousBreak;
    this.#segmenter = segmenter;
  }

  predict(sentence: Sentence): Break[] {
    const words = wordsOf(sentence, this.#segmenter);
    const between = clausesOf(words).flatMap((clause) => this.#decode(clause));
    return completeBreaks(sentence.text, [...between, ...splitLongWords(words)]);
  }

  #decode({ tokens, offsets }: Clause): Break[] {
    const chain = offsets.map((_, at): Transition => {
      const chance = (previous: number): number => this.#classifier.distribution(this.#read(tokens, at, previous))[1]!;
      const afterBreak = chance(1);
      return [this.#chained ? chance(0) : afterBreak, afterBreak];
    });
    const chances = marginals(chain);
    return viterbi(chain).flatMap((label, at): Break[] =>
      label ? [{ offset: offsets[at]!, level: 1, probability: chances[at]! }] : [],
    );
  }
}
