export { Adhesion, type AdhesionLimits, type RatedPair, ratePairs } from "./adhesion.ts";
export { type Examples, extractExamples } from "./examples.ts";
export { MARKS } from "./marks.ts";
export { maxent, type MaxentParameters } from "./model.ts";
export { maxentPredictor } from "./predictor.ts";
export { PunctuationModel } from "./punctuation-model.ts";
export { clausesOf, rankClauses, topKFor, type TopKTable } from "./top-k.ts";
