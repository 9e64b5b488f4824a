import type { Predictor } from "@yunlu/core";
import { type Tally, tallyJunctures } from "@yunlu/evaluation";
import { juncturesOf } from "@yunlu/lexical";
import { extractExamples, maxent, maxentPredictor, PunctuationModel, ratePairs } from "@yunlu/model-maxent";
import type { StudyContext } from "../../shared/experiment.ts";
import { type LevelTallies, predictAll, tallyLevel } from "../../shared/scoring.ts";
import type { MaxentSearch } from "./maxent.ts";
import type { Published } from "./published.ts";
import { adhesionFor, type Setting } from "./tuning.ts";

/** One setting on the test split. `insideClauses` leaves out the junctures that punctuation decides. */
export interface Run extends LevelTallies {
  setting: Setting;
  insideClauses: Tally[];
  adhesionPairs: number;
}

export interface Runs {
  bySplit: Run[];
  /** The saved model. */
  chosen: Run;
  chosenBeforeCulling: Run;
  /** The best on dev without culling, with a table of K of its own. */
  unculled: Run;
  /** Every juncture is a boundary unless the chosen pairs cull it: the model of punctuation plays no part. */
  cullingAlone: Run;
  paper: Run;
  paperBeforeCulling: Run;
  ungraded: Run;
  ungradedUnculled: Run;
}

function score({ test }: StudyContext, predictor: Predictor): LevelTallies & { insideClauses: Tally[] } {
  const predicted = predictAll(predictor, test);
  const insideClauses = test.map(({ words, breaks }, index) => {
    const open = juncturesOf(words).filter(({ pause }) => !pause);
    return tallyJunctures(open, breaks, predicted[index]!.breaks, 2);
  });
  return { ...tallyLevel(test, predicted, 2), insideClauses };
}

/** Only the chosen split's model is saved, so the others are fitted again, from one extraction of the features. */
export async function runSettings(context: StudyContext, search: MaxentSearch, published: Published): Promise<Runs> {
  const { train, segmenter, seed, progress } = context;
  const { fitting, chosen } = search;
  const examples = extractExamples(context.text().passages, fitting.cutoff, progress);
  const rated = ratePairs(examples.tagPairs, train);
  const models = new Map<number, PunctuationModel>();
  const run = (setting: Setting, saved?: Predictor): Run => {
    const { split, lambda1, table, limits } = setting;
    if (!models.has(split)) models.set(split, PunctuationModel.fit(examples, { ...fitting, split, seed }));
    const adhesion = adhesionFor(rated, limits);
    const predictor =
      saved ?? maxentPredictor({ model: models.get(split)!, adhesion }, { lambda1, ...table }, segmenter);
    return { setting, adhesionPairs: adhesion.pairs.length, ...score(context, predictor) };
  };

  const { split, lambda1, miThreshold, ...table } = published.settings;
  // The paper gives no limit on a pair's error rate, so its row takes ours.
  const paper = { split, lambda1, table, limits: { miThreshold, maxErrorRate: chosen.limits!.maxErrorRate } };
  return {
    bySplit: search.bySplit.map((trial, index) => {
      const result = run(trial);
      progress("testing punctuation splits", index + 1, search.bySplit.length);
      return result;
    }),
    chosen: run(chosen, await context.predictor(maxent)),
    chosenBeforeCulling: run({ ...chosen, limits: null }),
    unculled: run(search.unculled),
    cullingAlone: run({ ...chosen, table: { topK: [], wordsPerBreak: 1 } }),
    paper: run(paper),
    paperBeforeCulling: run({ ...paper, limits: null }),
    ungraded: run(search.ungraded),
    ungradedUnculled: run(search.ungradedUnculled),
  };
}
