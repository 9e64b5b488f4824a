import {
  extractExamples,
  MARKS,
  maxent,
  type MaxentParameters,
  PunctuationModel,
  ratePairs,
} from "@yunlu/model-maxent";
import { type } from "arktype";
import type { Family } from "../../shared/experiment.ts";
import { bestTrial, type Trial, Tuner } from "./tuning.ts";

const grid = type({
  "+": "reject",
  cutoff: "number.integer >= 1",
  epochs: "number.integer >= 1",
  l2: "number >= 0",
  split: type("1 <= number.integer <= 8").array().atLeastLength(1),
  lambda1: type("0 <= number <= 1").array().atLeastLength(1),
  miThreshold: "number[] > 0",
  maxErrorRate: type("0 <= number <= 1").array().atLeastLength(1),
  wordsPerBreak: type("number >= 1").array().atLeastLength(1),
});

/** The best trials on dev under various restrictions. All cull unless they say otherwise. */
export interface MaxentSearch {
  fitting: { cutoff: number; epochs: number; l2: number };
  chosen: Trial;
  bySplit: Trial[];
  byThreshold: Trial[];
  unculled: Trial;
  /** All nine marks in one level. */
  ungraded: Trial;
  ungradedUnculled: Trial;
}

const withCulling = (trials: Trial[]): Trial[] => trials.filter(({ limits }) => limits);
const withoutCulling = (trials: Trial[]): Trial[] => trials.filter(({ limits }) => !limits);

const family: Family<typeof grid.infer, MaxentSearch> = {
  grid,
  async calibrate({ train, dev, text, seed, progress }, candidates) {
    const fitting = { cutoff: candidates.cutoff, epochs: candidates.epochs, l2: candidates.l2 };
    const examples = extractExamples(text().passages, fitting.cutoff, progress);
    const limits = candidates.miThreshold.flatMap((miThreshold) =>
      candidates.maxErrorRate.map((maxErrorRate) => ({ miThreshold, maxErrorRate })),
    );
    const tuner = new Tuner(dev, ratePairs(examples.tagPairs, train), [null, ...limits], candidates.wordsPerBreak);
    const tune = (split: number, lambdas: number[]): Trial[] =>
      tuner.trials(PunctuationModel.fit(examples, { ...fitting, split, seed }), split, lambdas);

    const ungraded = tune(MARKS.length, [1]);
    const graded = candidates.split.flatMap((split, index) => {
      const trials = tune(split, candidates.lambda1);
      progress("searching punctuation splits", index + 1, candidates.split.length);
      return trials;
    });
    const culled = withCulling(graded);
    const chosen = bestTrial(culled);
    const { split, lambda1, table } = chosen;
    const parameters: MaxentParameters = { ...fitting, split, lambda1, ...table, ...chosen.limits! };
    const search = {
      fitting,
      chosen,
      bySplit: candidates.split.map((value) => bestTrial(culled.filter((trial) => trial.split === value))),
      byThreshold: candidates.miThreshold.map((value) =>
        bestTrial(culled.filter((trial) => trial.limits!.miThreshold === value)),
      ),
      unculled: bestTrial(withoutCulling(graded)),
      ungraded: bestTrial(withCulling(ungraded)),
      ungradedUnculled: bestTrial(withoutCulling(ungraded)),
    };
    return { parameters: { maxent: parameters }, search };
  },
  train: async (context, { parameters }) => [await maxent.train(context.trainingData("text"), parameters.maxent)],
};

export default family;
