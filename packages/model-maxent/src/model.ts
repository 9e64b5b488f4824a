import { type ModelKind, type Segmenter, type Sentence } from "@yunlu/core";
import { defineWordModel, loadSegmenter, segmentAll, type Segmented, wordsOf } from "@yunlu/lexical";
import { type } from "arktype";
import { Adhesion, type AdhesionLimits, ratePairs } from "./adhesion.ts";
import { describePhraser } from "./describe.ts";
import { extractExamples } from "./examples.ts";
import { packPhraser, unpackPhraser } from "./payload.ts";
import { maxentPredictor } from "./predictor.ts";
import { PunctuationModel } from "./punctuation-model.ts";
import type { TopKTable } from "./top-k.ts";

export interface MaxentParameters extends TopKTable, AdhesionLimits {
  split: number;
  lambda1: number;
  cutoff: number;
  epochs: number;
  l2: number;
}

const parameters = type({
  split: type("1 <= number.integer <= 9")
    .describe("a whole number from 1 to 9: how many of 。 …… ！ ？ ； ： ， —— 、 are of level 1")
    .default(2),
  lambda1: type("0 <= number <= 1").describe("the weight of level 1, from 0 to 1; level 2 has the rest").default(0),
  topK: type("number.integer >= 0")
    .array()
    .describe("a list of whole numbers: the boundaries to place in clauses of 1, 2, 3… words")
    .default(() => [0, 0, 1, 2, 2, 2, 3, 6, 6, 8, 8, 8, 9, 9]),
  wordsPerBreak: type("number >= 1")
    .describe("a number from 1: the words for each boundary in clauses longer than topK lists")
    .default(1.5),
  miThreshold: type("number")
    .describe("a number: the mutual information, in bits, above which a POS pair may adhere")
    .default(-4),
  maxErrorRate: type("0 <= number <= 1")
    .describe("the share, from 0 to 1, of an adhering pair's labelled occurrences that may span a boundary")
    .default(0.3),
  cutoff: type("number.integer >= 1")
    .describe("a whole number from 1: how often a feature must occur to be kept")
    .default(5),
  epochs: type("number.integer >= 1").describe("a whole number from 1: the passes over the text").default(1),
  l2: type("number >= 0").describe("a number from 0: the penalty on squared weights").default(10),
});

/** Segments as it goes, so that a long text is never held as word objects. */
function* withWords(text: Iterable<Sentence>, segmenter: Segmenter): Generator<Segmented> {
  for (const sentence of text) yield { text: sentence.text, words: wordsOf(sentence, segmenter) };
}

export const maxent: ModelKind<MaxentParameters> = defineWordModel({
  name: "maxent",
  summary:
    "prosodic phrases by maximum entropy on punctuation, culled by POS pairs rated on labels (Qian and Cai 2016)",
  parameters,
  async fit({ train, text, seed, progress, segmenter: given }, settings) {
    const segmenter = given ?? (await loadSegmenter());
    const labelled = await segmentAll(train, segmenter);
    const examples = extractExamples(withWords(text ?? labelled, segmenter), settings.cutoff, progress);
    return packPhraser({
      model: PunctuationModel.fit(examples, { ...settings, seed, progress }),
      adhesion: Adhesion.select(ratePairs(examples.tagPairs, labelled), settings),
    });
  },
  restore: async (payload, settings, { segmenter }) =>
    maxentPredictor(unpackPhraser(payload), settings, segmenter ?? (await loadSegmenter())),
  describe: (payload, settings) => describePhraser(unpackPhraser(payload), settings),
});
