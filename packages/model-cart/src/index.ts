export { type BreakTree, type BreakTreeOptions, fitBreakTree } from "./break-tree.ts";
export { labelClauses, type LabelledClause } from "./clauses.ts";
export { cart, type CartParameters, markov } from "./model.ts";
export { BreakTreePredictor } from "./predictor.ts";
export { describeTree } from "./tree/describe.ts";
export { type Examples, growTree, type TreeOptions } from "./tree/grow.ts";
export { type DecisionTree, type Feature, type FeatureValue, TreeClassifier, treeSchema } from "./tree/tree.ts";
export { chooseWindow, windowExamples } from "./window.ts";
