import { type Break, completeBreaks, type Predictor, type Segmenter } from "@yunlu/core";
import { juncturesOf } from "./junctures.ts";
import { wordsOf } from "./words.ts";

/** What a TTS system does without a model: every lexical word ends in #1, and punctuation gives the rest. */
export function baselinePredictor(segmenter: Segmenter): Predictor {
  return {
    predict(sentence) {
      const breaks = juncturesOf(wordsOf(sentence, segmenter)).map(({ offset }): Break => ({ offset, level: 1 }));
      return completeBreaks(sentence.text, breaks);
    },
  };
}
