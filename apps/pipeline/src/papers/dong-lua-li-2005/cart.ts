import { scoreTallies } from "@yunlu/evaluation";
import { BreakTreePredictor, cart, type CartParameters, fitBreakTree, labelClauses, markov } from "@yunlu/model-cart";
import { type } from "arktype";
import type { Family } from "../../shared/experiment.ts";
import { best, predictAll, tallyLevel } from "../../shared/scoring.ts";

const grid = type({
  "+": "reject",
  posClasses: type("number.integer >= 1").array().atLeastLength(1),
  wordGroups: type("number.integer >= 0").array().atLeastLength(1),
  stopSize: type("number.integer >= 1").array().atLeastLength(1),
  heldOut: "0 <= number < 1",
});
type Grid = typeof grid.infer;

/** The paper's settings, in the order in which they are searched. */
const START = { posClasses: 15, wordGroups: 100, stopSize: 20 };
type Searched = keyof typeof START;

/** On dev: PW F1 over characters, which decides, and accuracy over word junctures. */
interface Trial {
  parameters: CartParameters;
  f1: number;
  accuracy: number;
}

type Sweeps = Record<Searched, Trial[]>;
export type CartSearch = Record<"cart" | "markov", Sweeps>;

/** Sweeps one parameter after another, each at the best values so far. */
function search(candidates: Grid, attempt: (parameters: CartParameters) => Trial): [CartParameters, Sweeps] {
  const keys = Object.keys(START) as Searched[];
  const start = { ...START, heldOut: candidates.heldOut };
  for (const key of keys) start[key] = best(candidates[key], (value) => -Math.abs(value - START[key]));
  let leader = attempt(start);
  const sweeps = {} as Sweeps;
  for (const key of keys) {
    const { parameters } = leader;
    sweeps[key] = candidates[key].map((value) =>
      value === parameters[key] ? leader : attempt({ ...parameters, [key]: value }),
    );
    leader = best(sweeps[key], ({ f1 }) => f1);
  }
  return [leader.parameters, sweeps];
}

const family: Family<Grid, CartSearch> = {
  grid,
  async calibrate({ train, dev, segmenter, seed, progress }, candidates) {
    const clauses = labelClauses(train);
    const trials = 2 * (candidates.posClasses.length + candidates.wordGroups.length + candidates.stopSize.length - 2);
    let done = 0;
    const attempt = (parameters: CartParameters, previousBreak: boolean): Trial => {
      const model = fitBreakTree(clauses, { ...parameters, previousBreak, seed });
      const { characters, junctures } = tallyLevel(dev, predictAll(new BreakTreePredictor(model, segmenter), dev), 1);
      progress("searching trees", ++done, trials);
      return { parameters, f1: scoreTallies(characters).f1, accuracy: scoreTallies(junctures).accuracy };
    };
    const [plain, plainSweeps] = search(candidates, (parameters) => attempt(parameters, false));
    const [chained, chainedSweeps] = search(candidates, (parameters) => attempt(parameters, true));
    return { parameters: { cart: plain, markov: chained }, search: { cart: plainSweeps, markov: chainedSweeps } };
  },
  train: async (context, { parameters }) => [
    await cart.train(context.trainingData(), parameters.cart),
    await markov.train(context.trainingData(), parameters.markov),
  ],
};

export default family;
