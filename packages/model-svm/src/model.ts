import { type ModelKind, packJson, unpackJson, type Utterance } from "@yunlu/core";
import { defineWordModel, loadSegmenter, segmentAll, type Segmented } from "@yunlu/lexical";
import { type } from "arktype";
import { decoderOf } from "./decoder.ts";
import { describeModel, modelSchema } from "./payload.ts";
import { SvmPredictor } from "./predictor.ts";
import { fitSigmoid, type Outcome } from "./sigmoid.ts";
import { type SvmModel, type SvmParameters, SvmTrainer } from "./trainer.ts";

type Corpus = readonly Segmented<Utterance>[];

function outcomesOn(heldOut: Corpus, model: SvmModel, parameters: SvmParameters): Outcome[] {
  const decode = decoderOf(model, parameters);
  return heldOut.flatMap(({ words, breaks }) => {
    const offsets = new Set(breaks.map(({ offset }) => offset));
    return decode(words).map(({ offset, margin }) => ({ margin, isBreak: offsets.has(offset) }));
  });
}

/** For want of a dev set: the outcomes on every fifth utterance, of an SVM that is trained on the others. */
function outcomesWithin(train: Corpus, parameters: SvmParameters, seed: number): Outcome[] {
  const trainer = new SvmTrainer(train.filter((_, index) => index % 5 !== 4));
  const heldOut = train.filter((_, index) => index % 5 === 4);
  return trainer.canFit ? outcomesOn(heldOut, trainer.fit(parameters, seed), parameters) : [];
}

export const svm: ModelKind<SvmParameters> = defineWordModel({
  name: "svm",
  summary: "prosodic words from an SVM with in-word probabilities (Dong, Tao and Xu 2005)",
  parameters: type({
    features: type("'A' | 'B' | 'C' | 'D'")
      .describe(
        "a feature set: A (POS and length), B (and the previous juncture), C (and IWP) or D (IWP smoothed)",
        "self",
      )
      .default("D"),
    lambda: type("0 <= number <= 1")
      .describe("the weight, from 0 to 1, of a word's own IWP against that of its POS")
      .default(0.9),
    cost: type("0 < number <= 1000").describe("the cost C, above 0 and up to 1000, of a margin violation").default(0.1),
  }),
  async fit({ train, dev = [], segmenter, seed, progress }, parameters) {
    const corpus = await segmentAll(train, segmenter);
    const model = new SvmTrainer(corpus).fit(parameters, seed);
    progress?.("training svm", 1, 2);
    const outcomes = dev.length
      ? outcomesOn(await segmentAll(dev, segmenter), model, parameters)
      : outcomesWithin(corpus, parameters, seed);
    const sigmoid = await fitSigmoid(outcomes);
    progress?.("training svm", 2, 2);
    return packJson({ ...model, sigmoid });
  },
  restore: async (payload, parameters, { segmenter }) =>
    new SvmPredictor(unpackJson(payload, modelSchema), parameters, segmenter ?? (await loadSegmenter())),
  describe: (payload) => describeModel(unpackJson(payload, modelSchema)),
});
