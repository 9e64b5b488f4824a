import { type Break, completeBreaks, type Predictor, type Segmenter, type Sentence } from "@yunlu/core";
import { splitLongWords, wordsOf } from "@yunlu/lexical";
import { type Decoder, decoderOf } from "./decoder.ts";
import type { FeatureOptions } from "./features.ts";
import { probabilityOf, type Sigmoid } from "./sigmoid.ts";
import type { SvmModel } from "./trainer.ts";

/** Breaks where the margin is positive, and splits long words. Breaks that come from a rule have no probability. */
export class SvmPredictor implements Predictor {
  readonly #decode: Decoder;
  readonly #sigmoid: Sigmoid | undefined;
  readonly #segmenter: Segmenter;

  constructor(model: SvmModel, options: FeatureOptions, segmenter: Segmenter) {
    this.#decode = decoderOf(model, options);
    this.#sigmoid = model.sigmoid;
    this.#segmenter = segmenter;
  }

  predict(sentence: Sentence): Break[] {
    const words = wordsOf(sentence, this.#segmenter);
    const between = this.#decode(words)
      .filter(({ margin }) => margin > 0)
      .map(({ offset, margin }): Break =>
        this.#sigmoid ? { offset, level: 1, probability: probabilityOf(this.#sigmoid, margin) } : { offset, level: 1 },
      );
    return completeBreaks(sentence.text, [...between, ...splitLongWords(words)]);
  }
}
