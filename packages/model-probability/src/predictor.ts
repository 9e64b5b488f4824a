import { type Break, completeBreaks, type Predictor, type Segmenter, type Sentence } from "@yunlu/core";
import { juncturesOf, splitLongWords, wordsOf } from "@yunlu/lexical";
import { joinScore, type JoinTables } from "./tables.ts";

/** Joins two words when their score passes η, and splits long words. The score is no probability, so none is given. */
export class ProbabilityPredictor implements Predictor {
  readonly #tables: JoinTables;
  readonly #eta: number;
  readonly #segmenter: Segmenter;

  constructor(tables: JoinTables, eta: number, segmenter: Segmenter) {
    this.#tables = tables;
    this.#eta = eta;
    this.#segmenter = segmenter;
  }

  predict(sentence: Sentence): Break[] {
    const words = wordsOf(sentence, this.#segmenter);
    const between = juncturesOf(words)
      .filter(({ left, right }) => joinScore(this.#tables, words[left]!, words[right]!) <= this.#eta)
      .map(({ offset }): Break => ({ offset, level: 1 }));
    return completeBreaks(sentence.text, [...between, ...splitLongWords(words)]);
  }
}
