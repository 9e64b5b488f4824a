import type { Predictor } from "@yunlu/core";
import { scoreTallies } from "@yunlu/evaluation";
import { type } from "arktype";
import type { Calibration, Prepared } from "../../shared/experiment.ts";
import { best, predictAll, tallyLevel } from "../../shared/scoring.ts";

/** What both of the paper's families search. */
export const latticeGrid = type({
  "+": "reject",
  minCount: type("number.integer >= 1").array().atLeastLength(1),
  smoothing: type("0.001 <= number <= 1000").array().atLeastLength(1),
});

/** One setting of one model, with its PW F1 over characters on dev. */
export interface Trial {
  model: string;
  parameters: { minCount: number; smoothing: number; innerBigrams?: boolean };
  f1: number;
}

export function devF1(predictor: Predictor, dev: readonly Prepared[]): number {
  return scoreTallies(tallyLevel(dev, predictAll(predictor, dev), 1).characters).f1;
}

/** Gives each model the parameters of its best trial. */
export function chooseBest(search: Trial[]): Calibration<Trial[]> {
  const models = [...new Set(search.map(({ model }) => model))];
  const chosen = (name: string): Trial =>
    best(
      search.filter(({ model }) => model === name),
      ({ f1 }) => f1,
    );
  return { parameters: Object.fromEntries(models.map((name) => [name, chosen(name).parameters])), search };
}
