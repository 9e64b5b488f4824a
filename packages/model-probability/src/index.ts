export { probability } from "./model.ts";
export { ProbabilityPredictor } from "./predictor.ts";
export { countJoins, type JoinTables } from "./tables.ts";
