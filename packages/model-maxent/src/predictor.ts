import { type Break, completeBreaks, type Predictor, type Segmenter, type Sentence } from "@yunlu/core";
import { juncturesOf, wordsOf } from "@yunlu/lexical";
import type { Adhesion } from "./adhesion.ts";
import type { PunctuationModel } from "./punctuation-model.ts";
import { rankClauses, topKFor, type TopKTable } from "./top-k.ts";

export interface Phraser {
  model: Pick<PunctuationModel, "chances">;
  adhesion: Adhesion;
}

/**
 * Takes the K likeliest places for a mark in each clause as phrase boundaries, and culls those inside an adhesion unit.
 * Every other word ends in a 1. The chance of a mark only ranks junctures, so no probability is given.
 */
export function maxentPredictor(
  { model, adhesion }: Phraser,
  settings: TopKTable & { lambda1: number },
  segmenter: Segmenter,
): Predictor {
  return {
    predict(sentence: Sentence): Break[] {
      const words = wordsOf(sentence, segmenter);
      const junctures = juncturesOf(words);
      const ranked = rankClauses(junctures, model.chances(words), settings.lambda1);
      const chosen = new Set(ranked.flatMap((clause) => clause.slice(0, topKFor(clause.length + 1, settings))));
      const culled = adhesion.inside(words, junctures);
      const breaks = junctures.map(({ offset }, index): Break => ({
        offset,
        level: chosen.has(index) && !culled[index] ? 2 : 1,
      }));
      return completeBreaks(sentence.text, breaks);
    },
  };
}
