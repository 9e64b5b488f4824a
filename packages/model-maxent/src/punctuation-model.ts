import type { Word } from "@yunlu/core";
import type { Examples } from "./examples.ts";
import type { FeatureIndex } from "./features.ts";
import { classOf } from "./marks.ts";
import { classChances, type Fitting, fitWeights } from "./trainer.ts";

/** The chances of a mark of level 1 and of level 2 at one juncture. */
export type Chances = readonly [number, number];

/** Weights are kept in whole steps of 1 / WEIGHT_STEPS, so that a saved model scores exactly as a fresh one. */
export const WEIGHT_STEPS = 64;

/** The three-class maximum-entropy model of where punctuation stands. */
export class PunctuationModel {
  readonly features: FeatureIndex;
  /** Two for each feature, as `classChances` reads them. */
  readonly weights: Float64Array;

  constructor(features: FeatureIndex, weights: Float64Array) {
    this.features = features;
    this.weights = weights;
  }

  /** `split` puts that many of the nine marks in level 1. */
  static fit({ features, rows, marks }: Examples, options: Fitting & { split: number }): PunctuationModel {
    const { templates } = features.list;
    const problem = {
      rows,
      width: templates.length,
      classes: marks.map((mark) => classOf(mark, options.split)),
      features: templates.reduce((sum, { keys }) => sum + keys.length, 0),
    };
    const weights = fitWeights(problem, options).map((weight) => Math.round(weight * WEIGHT_STEPS) / WEIGHT_STEPS);
    return new PunctuationModel(features, weights);
  }

  /** One pair for each juncture of the words. */
  chances(words: readonly Word[]): Chances[] {
    const rows = this.features.rowsOf(words);
    const width = this.features.list.templates.length;
    const out = new Float64Array(2);
    return Array.from({ length: rows.length / width }, (_, row) => {
      classChances(this.weights, rows, row * width, width, out);
      return [out[0]!, out[1]!];
    });
  }
}
