import { type ModelKind, packJson, unpackJson } from "@yunlu/core";
import { defineWordModel } from "@yunlu/lexical";
import { describeTree, treeSchema } from "@yunlu/model-cart";
import { type } from "arktype";
import { prepareTrainingSet } from "./features/examples.ts";
import { readerSchema } from "./features/reader.ts";
import { describePayload, restorePayload } from "./payload.ts";
import { learnVariants } from "./predictor.ts";
import { growPhraseTree, treeDecider } from "./tree.ts";

export interface PhraseCartParameters {
  stopSize: number;
  heldOut: number;
  threshold: number;
}

const payloadSchema = type({ reader: readerSchema, plain: treeSchema, "accented?": treeSchema });

export const phraseCart: ModelKind<PhraseCartParameters> = defineWordModel({
  name: "phrase-cart",
  summary: "prosodic phrases by a decision tree on syntax (Chen et al. 2001)",
  parameters: type({
    stopSize: type("number.integer >= 1").describe("the fewest junctures, 1 or more, in a leaf").default(100),
    heldOut: type("0 <= number < 1")
      .describe("the share of the junctures, from 0 to under 1, that prunes the tree")
      .default(0.2),
    threshold: type("0 <= number <= 1")
      .describe("the probability, from 0 to 1, above which a juncture is a boundary")
      .default(0.4),
  }),
  async fit(data, { stopSize, heldOut }) {
    const { reader, examples, accents: available, sources } = await prepareTrainingSet(data);
    const variants = learnVariants(available, (accents) =>
      growPhraseTree(examples, accents, { stopSize, heldOut, seed: data.seed }),
    );
    return { payload: packJson({ reader, ...variants }), sources };
  },
  restore: (payload, { threshold }, options) =>
    restorePayload(unpackJson(payload, payloadSchema), (tree) => treeDecider(tree, threshold), options),
  describe: (payload) => describePayload(unpackJson(payload, payloadSchema), describeTree),
});
