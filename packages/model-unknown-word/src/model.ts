import { type ModelKind, packJson, unpackJson } from "@yunlu/core";
import { defineWordModel, segmentAll } from "@yunlu/lexical";
import { type } from "arktype";
import { countFormations, countsSchema } from "./counts.ts";
import { describeCounts } from "./describe.ts";
import { HybridModel, type Method } from "./hybrid.ts";

type HybridParameters = { minCount: number; smoothing: number; innerBigrams: boolean };

function defineHybrid(
  name: string,
  summary: string,
  method: Method,
  defaults: { minCount: number; smoothing: number },
): ModelKind<HybridParameters> {
  return defineWordModel({
    name,
    summary,
    parameters: type({
      minCount: type("number.integer >= 1")
        .describe("a whole number from 1: how often a word must occur to enter the lexicon")
        .default(defaults.minCount),
      smoothing: type("0.001 <= number <= 1000")
        .describe("the weight, from 0.001 to 1000, of each back-off against the counts above it")
        .default(defaults.smoothing),
      innerBigrams: type("boolean")
        .describe("true or false: whether the word bigram also scores the words inside a prosodic word")
        .default(true),
    }),
    fit: async ({ train, segmenter }, { minCount }) =>
      packJson(countFormations(await segmentAll(train, segmenter), minCount)),
    restore: (payload, decoding) => new HybridModel(unpackJson(payload, countsSchema), method).predictor(decoding),
    describe: (payload, { smoothing }) => describeCounts(unpackJson(payload, countsSchema), method, smoothing),
  });
}

export const unknownWord: ModelKind<HybridParameters> = defineHybrid(
  "unknown-word",
  "prosodic words from raw characters, found as unknown words in one search (Fu and Luke 2003, M3)",
  "integrated",
  { minCount: 2, smoothing: 1 },
);

export const unknownWordTwoStage: ModelKind<HybridParameters> = defineHybrid(
  "unknown-word-two-stage",
  "prosodic words by bigram segmentation, then word-formation patterns (Fu and Luke 2003, M4)",
  "two-stage",
  { minCount: 2, smoothing: 1 },
);

export const unknownWordCharacters: ModelKind<HybridParameters> = defineHybrid(
  "unknown-word-characters",
  "prosodic words by bigram segmentation, then character patterns (Fu and Luke 2003, M5)",
  "characters",
  { minCount: 1, smoothing: 4 },
);
