import { completeBreaks } from "@yunlu/core";
import { splitLongWords } from "@yunlu/lexical";
import {
  type BreakTree,
  type BreakTreeOptions,
  BreakTreePredictor,
  fitBreakTree,
  labelClauses,
  type LabelledClause,
  TreeClassifier,
  windowExamples,
} from "@yunlu/model-cart";
import { SEEDS, seedsFrom } from "../../shared/claims.ts";
import type { Prepared, StudyContext } from "../../shared/experiment.ts";
import { type LevelTallies, predictAll, tallyLevel } from "../../shared/scoring.ts";
import type { Published } from "./published.ts";
import { byContribution, type TagWeight } from "./tags.ts";

/** One system's tallies on the test split, for each seed of pruning. */
export type Seeded = LevelTallies[];

/** All but `calibrated` use the paper's settings, apart from what they vary. */
export interface Experiments {
  /** One for each row of the paper's Table 4: all tags, no word groups. */
  windows: Seeded[];
  /** One for each row of its Table 5. */
  groups: Seeded[];
  /** Section 4.3, without word groups: other choices of the tags that keep a class. */
  byContribution: Seeded;
  withoutLargeTags: Seeded;
  /** The trees that keep the most frequent tags, without word groups. */
  tagTrees: BreakTree[];
  cart: Seeded;
  markov: Seeded;
  /** The Markov chain's tree when it is told the true previous break. */
  told: Seeded;
  calibrated: Record<"cart" | "markov", Seeded>;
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

export function runExperiments(
  context: StudyContext,
  clauses: readonly LabelledClause[],
  tags: readonly TagWeight[],
  { settings, table4, table5, unusedTags }: Published,
): Experiments {
  const { test, segmenter, seed, progress } = context;
  let done = 0;
  const fit = (changes: Partial<BreakTreeOptions>): BreakTree[] =>
    seedsFrom(seed).map((pruning) => {
      const model = fitBreakTree(clauses, { ...settings, previousBreak: false, ...changes, seed: pruning });
      progress("growing trees", ++done, SEEDS * (table4.length + table5.length + 5));
      return model;
    });
  const run = (models: BreakTree[]): Seeded =>
    models.map((model) => tallyLevel(test, predictAll(new BreakTreePredictor(model, segmenter), test), 1));

  const grouped = table5.map(({ wordGroups }) => fit({ wordGroups }));
  const groups = grouped.map(run);
  const rowOf = (wanted: number): number => table5.findIndex(({ wordGroups }) => wordGroups === wanted);
  const kept = (order: readonly TagWeight[]): string[] => order.slice(0, settings.posClasses - 1).map(({ tag }) => tag);
  const chain = fit({ previousBreak: true });
  const { parameters } = context.calibration("cart");
  return {
    windows: table4.map(({ places }) => run(fit({ places, posClasses: Infinity, wordGroups: 0 }))),
    groups,
    byContribution: run(fit({ wordGroups: 0, tags: kept(byContribution(tags)) })),
    withoutLargeTags: run(fit({ wordGroups: 0, tags: kept(tags).filter((tag) => !unusedTags.includes(tag)) })),
    tagTrees: grouped[rowOf(0)]!,
    cart: groups[rowOf(settings.wordGroups)]!,
    markov: run(chain),
    told: chain.map((model) => tallyGivenTruth(model, test)),
    calibrated: {
      cart: run(fit({ ...parameters.cart })),
      markov: run(fit({ ...parameters.markov, previousBreak: true })),
    },
  };
}
