import { scoreTallies } from "@yunlu/evaluation";
import { svm, type SvmParameters, SvmPredictor, SvmTrainer } from "@yunlu/model-svm";
import type { StudyContext } from "../../shared/experiment.ts";
import type { Figure, Table } from "../../shared/results.ts";
import { best, type LevelTallies, predictAll, tallyLevel } from "../../shared/scoring.ts";
import type { Published } from "./published.ts";
import { SCORE_COLUMNS, scoreCells } from "./score-columns.ts";
import type { SvmSearch } from "./svm.ts";

type FeatureSet = SvmParameters["features"];

/** An SVM's parameters, and its tallies on test. */
type Run = SvmParameters & LevelTallies;

/** Sets A to C, each with the C that suits it on dev; set D as calibrated, and at the paper's λ. */
export type FeatureSetRuns = Record<FeatureSet | "paperLambda", Run>;

export async function runFeatureSets(context: StudyContext, published: Published): Promise<FeatureSetRuns> {
  const { train, dev, test, segmenter, seed, progress } = context;
  const { parameters, search } = context.calibration<SvmSearch>("svm");
  const calibrated = parameters.svm as SvmParameters;
  const trainer = new SvmTrainer(train);
  let done = 0;
  const tune = (features: FeatureSet, lambda: number, costs = search.byCost.map(({ cost }) => cost)): Run => {
    const trials = costs.map((cost) => {
      const options = { features, lambda, cost };
      const predictor = new SvmPredictor(trainer.fit(options, seed), options, segmenter);
      progress("training feature sets", ++done, 3 * search.byCost.length + 1);
      return { options, predictor, f1: scoreTallies(tallyLevel(dev, predictAll(predictor, dev), 1).characters).f1 };
    });
    const { options, predictor } = best(trials, ({ f1 }) => f1);
    return { ...options, ...tallyLevel(test, predictAll(predictor, test), 1) };
  };
  return {
    A: tune("A", 1),
    B: tune("B", 1),
    C: tune("C", 1),
    D: { ...calibrated, ...tallyLevel(test, predictAll(await context.predictor(svm), test), 1) },
    paperLambda: tune("D", published.lambda, [calibrated.cost]),
  };
}

export function featureSetTable(runs: FeatureSetRuns, { table4 }: Published): Table {
  const rows = [
    ["A: POS and length", runs.A, table4.A],
    ["B: A and the previous juncture", runs.B, table4.B],
    ["C: B and IWP", runs.C, table4.C],
    ["D: smoothed IWP, the paper's λ", runs.paperLambda, table4.D],
    ["D: smoothed IWP, λ chosen on dev", runs.D, undefined],
  ] as const;
  return {
    id: "table-4",
    title: "Table IV: the SVM with each feature set",
    columns: [{ title: "Feature set" }, { title: "Cost C", digits: 3 }, { title: "λ" }, ...SCORE_COLUMNS],
    rows: rows.map(([name, run, paper]) => [
      name,
      run.cost,
      run.features === "D" ? run.lambda : null,
      ...scoreCells(run, paper),
    ]),
    note:
      "Prosodic-word boundaries on the test split, over word junctures unless stated. The previous juncture is the " +
      "model's own prediction. The last row is the svm model.",
  };
}

export function lambdaCurve(context: StudyContext, published: Published): Figure {
  const { byLambda } = context.calibration<SvmSearch>("svm").search;
  const { lambda: chosen, cost } = best(byLambda, ({ f1 }) => f1);
  return {
    id: "lambda",
    title: "The SVM's F-score against λ",
    kind: "line",
    xLabel: "λ (0 is POS alone, 1 the word alone)",
    yLabel: "F (%)",
    points: byLambda.map(({ lambda, f1 }) => ({ series: "Ours", x: lambda, y: f1 })).sort((a, b) => a.x - b.x),
    note:
      `Feature set D with C = ${cost}, over characters on the dev split. It peaks at ${chosen}; the paper gives only ` +
      `its best value, ${published.lambda}.`,
  };
}
