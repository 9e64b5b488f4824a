export { countSteps } from "./counts.ts";
export { hmm, lexicalizedHmm } from "./model.ts";
export { hmmPredictor } from "./predictor.ts";
export { lexicalizedScores, standardScores } from "./scores.ts";
