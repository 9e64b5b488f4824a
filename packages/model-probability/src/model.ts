import { type ModelKind, packJson, unpackJson } from "@yunlu/core";
import { defineWordModel, loadSegmenter, segmentAll } from "@yunlu/lexical";
import { type } from "arktype";
import { ProbabilityPredictor } from "./predictor.ts";
import { countJoins, describeTables, tablesSchema } from "./tables.ts";

export const probability: ModelKind<{ eta: number }> = defineWordModel({
  name: "probability",
  summary: "prosodic words from POS and length probabilities (Dong, Tao and Xu 2005)",
  parameters: type({
    eta: type("0 <= number <= 1").describe("the score, from 0 to 1, above which two words join").default(0.2),
  }),
  fit: async ({ train, segmenter }) => packJson(countJoins(await segmentAll(train, segmenter))),
  restore: async (payload, { eta }, { segmenter }) =>
    new ProbabilityPredictor(unpackJson(payload, tablesSchema), eta, segmenter ?? (await loadSegmenter())),
  describe: (payload) => describeTables(unpackJson(payload, tablesSchema)),
});
