import { InputError } from "@yunlu/core";
import { type DecisionTree, growTree, TreeClassifier, type TreeOptions } from "@yunlu/model-cart";
import { columnOf, FEATURES } from "./features/catalogue.ts";
import type { Example } from "./features/examples.ts";
import type { Decide } from "./predictor.ts";

/** A CART over the paper's 20 features, or the 18 that are not accents. */
export function growPhraseTree(examples: readonly Example[], accents: boolean, options: TreeOptions): DecisionTree {
  const asked = FEATURES.filter(({ accent, templatesOnly }) => !templatesOnly && (accents || !accent));
  const columns = asked.map(({ name }) => columnOf(name));
  return growTree(
    {
      features: asked.map(({ name, ladder }) => ({ name, kind: ladder ? "numeric" : "categorical" })),
      classes: ["no boundary", "boundary"],
      rows: examples.map(({ row }) => columns.map((column) => row[column]!)),
      labels: examples.map(({ boundary }) => Number(boundary)),
    },
    // Pruning by errors would merge leaves that a threshold other than a half tells apart.
    { pruneBy: "brier", ...options },
  );
}

/** Finds a boundary where its share of the leaf is over `threshold`. */
export function treeDecider(tree: DecisionTree, threshold: number): Decide {
  const classifier = new TreeClassifier(tree);
  const columns = tree.features.map(({ name }) => columnOf(name));
  if (columns.includes(-1) || tree.classes.length !== 2) throw new InputError("invalid model data: not a phrase tree");
  return (row) => {
    const probability = classifier.distribution(columns.map((column) => row[column]!))[1]!;
    return { boundary: probability > threshold, probability };
  };
}
