import { scoreTallies } from "@yunlu/evaluation";
import { countJoins, probability, ProbabilityPredictor } from "@yunlu/model-probability";
import { type } from "arktype";
import type { Family } from "../../shared/experiment.ts";
import { best, predictAll, tallyLevel } from "../../shared/scoring.ts";

const grid = type({ "+": "reject", eta: type("0 <= number <= 1").array().atLeastLength(1) });

/** PW F1 over characters on dev, for each η. */
export type ProbabilitySearch = { eta: number; f1: number }[];

const family: Family<typeof grid.infer, ProbabilitySearch> = {
  grid,
  async calibrate({ train, dev, segmenter, progress }, { eta: candidates }) {
    const tables = countJoins(train);
    const search = candidates.map((eta, index) => {
      const predicted = predictAll(new ProbabilityPredictor(tables, eta, segmenter), dev);
      progress("searching η", index + 1, candidates.length);
      return { eta, f1: scoreTallies(tallyLevel(dev, predicted, 1).characters).f1 };
    });
    return { parameters: { probability: { eta: best(search, ({ f1 }) => f1).eta } }, search };
  },
  train: async (context, { parameters }) => [await probability.train(context.trainingData(), parameters.probability)],
};

export default family;
