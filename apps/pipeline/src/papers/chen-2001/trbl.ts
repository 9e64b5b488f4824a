import { InputError } from "@yunlu/core";
import { scoreTallies } from "@yunlu/evaluation";
import {
  type Decide,
  growPhraseTree,
  JunctureReader,
  phraseCart,
  prepareTrainingSet,
  listTemplates,
  ruleDecider,
  RuleLearner,
  trbl,
  treeDecider,
} from "@yunlu/model-trbl";
import type { ParserModel } from "@yunlu/syntax";
import { type } from "arktype";
import type { Calibration, Family } from "../../shared/experiment.ts";
import { best } from "../../shared/scoring.ts";
import { scorerFor } from "./scorer.ts";

/** Read here as well, so that a fault is reported against the config before any training. */
const templateList = type("string | string[]").narrow((source, context) => {
  try {
    return Boolean(listTemplates(source));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return context.reject({ expected: `valid templates (${error.reason})`, actual: "" });
  }
});

const grid = type({
  "+": "reject",
  templates: templateList,
  maxTemplates: "number.integer >= 0",
  minGain: type("number >= 1").array().atLeastLength(1),
  missCost: type("0.1 <= number <= 10").array().atLeastLength(1),
  stopSize: type("number.integer >= 1").array().atLeastLength(1),
  threshold: type("0 <= number <= 1").array().atLeastLength(1),
});

/** On dev, without accents: PPH F1 over characters, and the paper's accuracy over junctures. */
interface DevScores {
  f1: number;
  accuracy: number;
}

export interface TrblSearch {
  /** The templates that the search started from. */
  given: string[];
  trees: ({ stopSize: number; threshold: number } & DevScores)[];
  rules: ({ minGain: number; missCost: number } & DevScores)[];
  /** The best settings under the paper's objective, fewest errors, for the rows of its tables. */
  fewestErrors: { stopSize: number; minGain: number; printedMinGain: number; constrainedMinGain: number };
}

/** The parser takes most of the time, so it travels to `train`. */
type WithParser = Calibration<TrblSearch> & { parser: ParserModel | undefined };

/** Tries each value once, whether the grid asks for it or the paper's objective does. */
function remembering<T>(compute: (value: number) => T): (value: number) => T {
  const known = new Map<number, T>();
  return (value) => known.get(value) ?? known.set(value, compute(value)).get(value)!;
}

const family: Family<typeof grid.infer, TrblSearch> = {
  grid,
  async calibrate(context, { templates: given, maxTemplates, ...tried }): Promise<WithParser> {
    const { seed, progress } = context;
    const { reader, examples, accents } = await prepareTrainingSet(context.trainingData("treebank"));
    const scorer = scorerFor(new JunctureReader(reader, context.segmenter), context.dev);
    const score = (decide: Decide): DevScores => {
      const { junctures, characters } = scorer(decide);
      return { f1: scoreTallies(characters).f1, accuracy: scoreTallies(junctures).accuracy };
    };

    const trees = tried.stopSize.flatMap((stopSize) => {
      const tree = growPhraseTree(examples, false, { stopSize, seed });
      return tried.threshold.map((threshold) => ({ stopSize, threshold, ...score(treeDecider(tree, threshold)) }));
    });
    const treesByErrors = tried.stopSize.map((stopSize) => {
      const tree = growPhraseTree(examples, false, { stopSize, seed, pruneBy: "errors" });
      return { stopSize, ...score(treeDecider(tree, 0.5)) };
    });
    const learner = new RuleLearner(examples);
    const templates = learner.search(given, { maxTemplates, accents, progress });
    const [full, printed, constrained] = [templates, "printed", "constrained"].map((source) =>
      tried.minGain.map((minGain) =>
        remembering((missCost) => {
          const { rules } = learner.learn(source, { minGain, missCost, accents: false });
          return { minGain, missCost, ...score(ruleDecider(rules)) };
        }),
      ),
    );

    const mostAccurate = <T extends DevScores>(trials: T[]): T => best(trials, ({ accuracy }) => accuracy);
    const leastGain = (trials: typeof full): number => mostAccurate(trials!.map((trial) => trial(1))).minGain;
    const search: TrblSearch = {
      given: listTemplates(given),
      trees,
      rules: full!.flatMap((trial) => tried.missCost.map(trial)),
      fewestErrors: {
        stopSize: mostAccurate(treesByErrors).stopSize,
        minGain: leastGain(full),
        printedMinGain: leastGain(printed),
        constrainedMinGain: leastGain(constrained),
      },
    };
    const { stopSize, threshold } = best(search.trees, ({ f1 }) => f1);
    const { minGain, missCost } = best(search.rules, ({ f1 }) => f1);
    // The templates found are passed on, so that training need not search again.
    return {
      parameters: { "phrase-cart": { stopSize, threshold }, trbl: { minGain, missCost, maxTemplates: 0, templates } },
      search,
      parser: reader.parser,
    };
  },
  async train(context, calibration) {
    const { parameters, parser } = calibration as WithParser;
    const data = { ...context.trainingData("treebank"), parser };
    return [await phraseCart.train(data, parameters["phrase-cart"]), await trbl.train(data, parameters.trbl)];
  },
};

export default family;
