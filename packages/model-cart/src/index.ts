export { describeTree } from "./tree/describe.ts";
export { type Examples, growTree, type TreeOptions } from "./tree/grow.ts";
export { type DecisionTree, type Feature, type FeatureValue, TreeClassifier, treeSchema } from "./tree/tree.ts";
