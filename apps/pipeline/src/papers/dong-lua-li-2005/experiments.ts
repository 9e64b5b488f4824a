import { completeBreaks, type Predictor } from "@yunlu/core";
import { splitLongWords } from "@yunlu/lexical";
import {
  type BreakTree,
  type BreakTreeOptions,
  BreakTreePredictor,
  cart,
  fitBreakTree,
  labelClauses,
  type LabelledClause,
  markov,
  TreeClassifier,
  windowExamples,
} from "@yunlu/model-cart";
import type { Prepared, StudyContext } from "../../shared/experiment.ts";
import { type LevelTallies, predictAll, tallyLevel } from "../../shared/scoring.ts";
import type { Published } from "./published.ts";

/** Tallies on the test split. All but `calibrated` use the paper's settings, apart from what they vary. */
export interface Experiments {
  /** One for each row of the paper's Table 4: all tags, no word groups. */
  windows: LevelTallies[];
  /** One for each row of its Table 5. */
  groups: LevelTallies[];
  cart: LevelTallies;
  markov: LevelTallies;
  /** The Markov chain's tree when it is told the true previous break. */
  told: LevelTallies;
  calibrated: Record<"cart" | "markov", LevelTallies>;
}

/** Not a prediction, since it reads the labels: it shows how much of a gain could come from such a leak. */
function tallyGivenTruth({ window, tree }: BreakTree, test: readonly Prepared[]): LevelTallies {
  const classifier = new TreeClassifier(tree);
  const marked = test.map((utterance) => {
    const clauses = labelClauses([utterance]);
    const { rows } = windowExamples(clauses, window);
    const between = clauses
      .flatMap(({ offsets }) => offsets)
      .filter((_, at) => classifier.classify(rows[at]!) === 1)
      .map((offset) => ({ offset, level: 1 as const }));
    const { text, words } = utterance;
    return { text, breaks: completeBreaks(text, [...between, ...splitLongWords(words)]) };
  });
  return tallyLevel(test, marked, 1);
}

export async function runExperiments(
  context: StudyContext,
  clauses: readonly LabelledClause[],
  { settings, table4, table5 }: Published,
): Promise<Experiments> {
  const { test, segmenter, seed, progress } = context;
  let done = 0;
  const fit = (changes: Partial<BreakTreeOptions>): BreakTree => {
    const model = fitBreakTree(clauses, { ...settings, previousBreak: false, seed, ...changes });
    progress("growing trees", ++done, table4.length + table5.length + 1);
    return model;
  };
  const tally = (predictor: Predictor): LevelTallies => tallyLevel(test, predictAll(predictor, test), 1);
  const run = (model: BreakTree): LevelTallies => tally(new BreakTreePredictor(model, segmenter));
  const groups = table5.map(({ wordGroups }) => run(fit({ wordGroups })));
  const chain = fit({ previousBreak: true });
  return {
    windows: table4.map(({ places }) => run(fit({ places, posClasses: Infinity, wordGroups: 0 }))),
    groups,
    cart: groups[table5.findIndex(({ wordGroups }) => wordGroups === settings.wordGroups)]!,
    markov: run(chain),
    told: tallyGivenTruth(chain, test),
    calibrated: { cart: tally(await context.predictor(cart)), markov: tally(await context.predictor(markov)) },
  };
}
