import type { Predictor } from "@yunlu/core";
import { bestPath, latticePredictor } from "@yunlu/lexical";
import type { Scores } from "./scores.ts";

/** Searches words and juncture types together. It finds one best path, and so gives no probabilities. */
export function hmmPredictor(scores: Scores, smoothing: number): Predictor {
  const score = scores.withSmoothing(smoothing);
  return latticePredictor(scores.lexicon, (lattice) => bestPath(lattice, score));
}
