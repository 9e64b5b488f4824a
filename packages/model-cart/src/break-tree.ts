import { InputError } from "@yunlu/core";
import { type } from "arktype";
import type { LabelledClause } from "./clauses.ts";
import { describeTree } from "./tree/describe.ts";
import { growTree } from "./tree/grow.ts";
import { type DecisionTree, treeSchema } from "./tree/tree.ts";
import { chooseWindow, type Window, windowExamples, windowFeatures, type WindowOptions } from "./window.ts";

/** A tree that tells join from break, with the window that its questions refer to. */
export interface BreakTree {
  window: Window;
  tree: DecisionTree;
}

export interface BreakTreeOptions extends WindowOptions {
  stopSize: number;
  heldOut: number;
  seed: number;
}

export function fitBreakTree(clauses: readonly LabelledClause[], options: BreakTreeOptions): BreakTree {
  const window = chooseWindow(clauses, options);
  const examples = windowExamples(clauses, window);
  if (!examples.labels.includes(0) || !examples.labels.includes(1)) {
    throw new InputError(
      "too little data to train a tree: it needs adjacent words both with and without a break between",
    );
  }
  return { window, tree: growTree(examples, options) };
}

function fitsWindow({ window, tree }: BreakTree): boolean {
  const kinds = (features: DecisionTree["features"]): string => features.map(({ kind }) => kind).join();
  return tree.classes.length === 2 && kinds(tree.features) === kinds(windowFeatures(window));
}

export const breakTreeSchema: type.Any<BreakTree> = type({
  window: { places: "number.integer[]", tags: "string[]", words: "string[]", previousBreak: "boolean" },
  tree: treeSchema,
}).narrow((model, context) => fitsWindow(model) || context.reject({ expected: "a tree over its window", actual: "" }));

export function describeBreakTree({ window, tree }: BreakTree): string {
  return [
    "The juncture lies between words i and i+1. <null> is past the clause's edge; <rest> is any tag or word not listed.",
    `POS classes: ${window.tags.join(" ") || "none"}`,
    `Single-word groups: ${window.words.join(" ") || "none"}`,
    "",
    describeTree(tree),
  ].join("\n");
}
