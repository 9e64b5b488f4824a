import type { Predictor } from "@yunlu/core";
import { scoreTallies, type Tally, tallyJunctures } from "@yunlu/evaluation";
import { juncturesOf } from "@yunlu/lexical";
import { extractExamples, MARKS, maxentPredictor, PunctuationModel, ratePairs } from "@yunlu/model-maxent";
import { seedsFrom } from "../../shared/claims.ts";
import type { StudyContext } from "../../shared/experiment.ts";
import { best, type LevelTallies, predictAll, tallyLevel } from "../../shared/scoring.ts";
import type { MaxentSearch } from "./maxent.ts";
import type { Published } from "./published.ts";
import { adhesionFor, type Setting } from "./tuning.ts";

/** One setting on the test split. `insideClauses` leaves out the junctures that punctuation decides. */
export interface Run extends LevelTallies {
  setting: Setting;
  insideClauses: Tally[];
  adhesionPairs: number;
}

/** The systems that the claims compare, under one choice of settings. Each has a run for each seed of training. */
export interface Variants {
  full: Run[];
  /** The same settings, with culling switched off. */
  beforeCulling: Run[];
  /** Without culling; when calibrated, with a table of K of its own. */
  unculled: Run[];
  ungraded: Run[];
  ungradedUnculled: Run[];
  /** Every juncture is a boundary unless the pairs cull it: the model of punctuation plays no part. */
  cullingAlone: Run[];
  /** The paper's split of the marks and the best other on dev, if the grid has them. */
  splits?: [paper: Run[], rival: Run[]];
}

export interface Runs {
  bySplit: Run[];
  paper: Variants;
  tuned: Variants;
}

function score({ test }: StudyContext, predictor: Predictor): LevelTallies & { insideClauses: Tally[] } {
  const predicted = predictAll(predictor, test);
  const insideClauses = test.map(({ words, breaks }, index) => {
    const open = juncturesOf(words).filter(({ pause }) => !pause);
    return tallyJunctures(open, breaks, predicted[index]!.breaks, 2);
  });
  return { ...tallyLevel(test, predicted, 2), insideClauses };
}

/** Only one model is saved, so all are fitted again, from one extraction of the features. */
export function runSettings(context: StudyContext, search: MaxentSearch, published: Published): Runs {
  const { train, dev, segmenter, seed, progress } = context;
  const { fitting, chosen } = search;
  const examples = extractExamples(context.text().passages, fitting.cutoff, progress);
  const rated = ratePairs(examples.tagPairs, train);
  const models = new Map<string, PunctuationModel>();
  const predictorFor = ({ split, lambda1, table, limits }: Setting, order: number): Predictor => {
    const key = `${split} ${order}`;
    if (!models.has(key)) models.set(key, PunctuationModel.fit(examples, { ...fitting, split, seed: order }));
    const phraser = { model: models.get(key)!, adhesion: adhesionFor(rated, limits) };
    return maxentPredictor(phraser, { lambda1, ...table }, segmenter);
  };
  const run = (setting: Setting, order: number): Run => ({
    setting,
    adhesionPairs: adhesionFor(rated, setting.limits).pairs.length,
    ...score(context, predictorFor(setting, order)),
  });
  const seeded = (setting: Setting): Run[] => seedsFrom(seed).map((order) => run(setting, order));

  const { split, lambda1, miThreshold, ...table } = published.settings;
  const variants = (
    full: Setting,
    others: Record<"unculled" | "ungraded" | "ungradedUnculled", Setting>,
    bySplit: readonly Setting[],
    onDev: (setting: Setting) => number,
  ): Variants => {
    const own = bySplit.find((setting) => setting.split === split);
    const rivals = bySplit.filter((setting) => setting !== own).map((setting) => ({ setting, f1: onDev(setting) }));
    return {
      full: seeded(full),
      beforeCulling: seeded({ ...full, limits: null }),
      unculled: seeded(others.unculled),
      ungraded: seeded(others.ungraded),
      ungradedUnculled: seeded(others.ungradedUnculled),
      cullingAlone: [run({ ...full, table: { topK: [], wordsPerBreak: 1 } }, seed)],
      ...(own && rivals.length > 0 && { splits: [seeded(own), seeded(best(rivals, ({ f1 }) => f1).setting)] }),
    };
  };

  // The paper gives no limit on a pair's error rate, so its rows take ours.
  const paper = { split, lambda1, table, limits: { miThreshold, maxErrorRate: chosen.limits!.maxErrorRate } };
  const ungraded = { ...paper, split: MARKS.length, lambda1: 1 };
  return {
    bySplit: search.bySplit.map((trial, index) => {
      const result = run(trial, seed);
      progress("testing punctuation splits", index + 1, search.bySplit.length);
      return result;
    }),
    paper: variants(
      paper,
      { unculled: { ...paper, limits: null }, ungraded, ungradedUnculled: { ...ungraded, limits: null } },
      [...new Set([split, ...search.bySplit.map((trial) => trial.split)])].map((other) => ({ ...paper, split: other })),
      (setting) => scoreTallies(tallyLevel(dev, predictAll(predictorFor(setting, seed), dev), 2).characters).f1,
    ),
    tuned: variants(
      chosen,
      search,
      search.bySplit,
      (setting) => search.bySplit.find((trial) => trial === setting)!.dev.f1,
    ),
  };
}
