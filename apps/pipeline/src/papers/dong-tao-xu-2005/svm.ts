import { scoreTallies } from "@yunlu/evaluation";
import { svm, SvmPredictor, SvmTrainer } from "@yunlu/model-svm";
import { type } from "arktype";
import type { Family } from "../../shared/experiment.ts";
import { best, predictAll, tallyLevel } from "../../shared/scoring.ts";

const grid = type({
  "+": "reject",
  cost: type("0 < number <= 1000").array().atLeastLength(1),
  lambda: type("0 <= number <= 1").array().atLeastLength(1),
});

/** PW F1 over characters on dev, with feature set D. */
interface Trial {
  cost: number;
  lambda: number;
  f1: number;
}

/** C is searched first, then λ at the best C. */
export type SvmSearch = { byCost: Trial[]; byLambda: Trial[] };

/** The paper's λ. */
const FIRST_LAMBDA = 0.7;

const family: Family<typeof grid.infer, SvmSearch> = {
  grid,
  async calibrate({ train, dev, segmenter, seed, progress }, candidates) {
    const trainer = new SvmTrainer(train);
    let done = 0;
    const attempt = (cost: number, lambda: number): Trial => {
      const parameters = { features: "D", cost, lambda } as const;
      const predicted = predictAll(new SvmPredictor(trainer.fit(parameters, seed), parameters, segmenter), dev);
      progress("searching C and λ", ++done, candidates.cost.length + candidates.lambda.length - 1);
      return { cost, lambda, f1: scoreTallies(tallyLevel(dev, predicted, 1).characters).f1 };
    };
    const start = best(candidates.lambda, (lambda) => -Math.abs(lambda - FIRST_LAMBDA));
    const byCost = candidates.cost.map((cost) => attempt(cost, start));
    const leader = best(byCost, ({ f1 }) => f1);
    const byLambda = candidates.lambda.map((lambda) => (lambda === start ? leader : attempt(leader.cost, lambda)));
    const { cost, lambda } = best(byLambda, ({ f1 }) => f1);
    return { parameters: { svm: { features: "D", cost, lambda } }, search: { byCost, byLambda } };
  },
  train: async (context, { parameters }) => [await svm.train(context.trainingData(), parameters.svm)],
};

export default family;
