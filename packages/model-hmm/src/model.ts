import { type ModelKind, packJson, unpackJson } from "@yunlu/core";
import { defineWordModel, segmentAll } from "@yunlu/lexical";
import { type } from "arktype";
import { countsSchema, countSteps } from "./counts.ts";
import { describeCounts } from "./describe.ts";
import { hmmPredictor } from "./predictor.ts";
import { lexicalizedScores, standardScores } from "./scores.ts";

type HmmParameters = { minCount: number; smoothing: number };

function defineHmm(
  name: string,
  summary: string,
  lexicalized: boolean,
  defaults: HmmParameters,
): ModelKind<HmmParameters> {
  const scoresOf = lexicalized ? lexicalizedScores : standardScores;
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
    }),
    fit: async ({ train, segmenter }, { minCount }) =>
      packJson(countSteps(await segmentAll(train, segmenter), { minCount, lexicalized })),
    restore: (payload, { smoothing }) => hmmPredictor(scoresOf(unpackJson(payload, countsSchema)), smoothing),
    describe: (payload) => describeCounts(unpackJson(payload, countsSchema), lexicalized),
  });
}

export const hmm: ModelKind<HmmParameters> = defineHmm(
  "hmm",
  "prosodic words from raw characters by a standard HMM (Fu and Luke 2003, M2)",
  false,
  { minCount: 3, smoothing: 8 },
);

export const lexicalizedHmm: ModelKind<HmmParameters> = defineHmm(
  "lexicalized-hmm",
  "prosodic words from raw characters by a lexicalized HMM (Fu and Luke 2003, M1)",
  true,
  { minCount: 2, smoothing: 8 },
);
