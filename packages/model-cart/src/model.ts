import { type ModelKind, packJson, unpackJson } from "@yunlu/core";
import { defineWordModel, loadSegmenter, segmentAll } from "@yunlu/lexical";
import { type } from "arktype";
import { breakTreeSchema, describeBreakTree, fitBreakTree } from "./break-tree.ts";
import { labelClauses } from "./clauses.ts";
import { BreakTreePredictor } from "./predictor.ts";

export interface CartParameters {
  posClasses: number;
  wordGroups: number;
  stopSize: number;
  heldOut: number;
}

function defineTreeModel(
  name: string,
  summary: string,
  previousBreak: boolean,
  defaults: CartParameters,
): ModelKind<CartParameters> {
  return defineWordModel({
    name,
    summary,
    parameters: type({
      posClasses: type("number.integer >= 1")
        .describe("the number of POS classes, at least 1; the rarer tags share the last")
        .default(defaults.posClasses),
      wordGroups: type("number.integer >= 0")
        .describe("the number of frequent words, 0 or more, that the tree can test individually")
        .default(defaults.wordGroups),
      stopSize: type("number.integer >= 1")
        .describe("the fewest junctures in a node of the tree, at least 1")
        .default(defaults.stopSize),
      heldOut: type("0 <= number < 1")
        .describe("the share of the junctures, from 0 to under 1, that prunes the tree")
        .default(defaults.heldOut),
    }),
    async fit({ train, segmenter, seed }, parameters) {
      const clauses = labelClauses(await segmentAll(train, segmenter));
      return packJson(fitBreakTree(clauses, { ...parameters, previousBreak, seed }));
    },
    restore: async (payload, _, { segmenter }) =>
      new BreakTreePredictor(unpackJson(payload, breakTreeSchema), segmenter ?? (await loadSegmenter())),
    describe: (payload) => describeBreakTree(unpackJson(payload, breakTreeSchema)),
  });
}

export const cart: ModelKind<CartParameters> = defineTreeModel(
  "cart",
  "prosodic words from a classification tree over four words (Dong, Lua and Li 2005)",
  false,
  { posClasses: 20, wordGroups: 50, stopSize: 10, heldOut: 0.2 },
);

export const markov: ModelKind<CartParameters> = defineTreeModel(
  "markov",
  "prosodic words from a Markov chain with a tree's probabilities (Dong, Lua and Li 2005)",
  true,
  { posClasses: 25, wordGroups: 100, stopSize: 5, heldOut: 0.2 },
);
