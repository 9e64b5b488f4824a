import { type JoinTables, ProbabilityPredictor } from "@yunlu/model-probability";
import type { StudyContext } from "../../shared/experiment.ts";
import type { Figure, Table } from "../../shared/results.ts";
import { type LevelTallies, predictAll, tallyLevel } from "../../shared/scoring.ts";
import type { ProbabilitySearch } from "./probability.ts";
import type { Published } from "./published.ts";
import { SCORE_COLUMNS, scoreCells } from "./score-columns.ts";

/** The probability model on test, at the paper's thresholds and at the one chosen on dev. */
export function studyThresholds(
  context: StudyContext,
  joins: JoinTables,
  published: Published,
): { table: Table; curve: Figure; paper: LevelTallies; chosen: LevelTallies } {
  const { test, segmenter } = context;
  const { parameters, search } = context.calibration<ProbabilitySearch>("probability");
  const { eta: chosenEta } = parameters.probability as { eta: number };
  const tally = (eta: number): LevelTallies =>
    tallyLevel(test, predictAll(new ProbabilityPredictor(joins, eta, segmenter), test), 1);
  const chosen = tally(chosenEta);
  const table: Table = {
    id: "table-3",
    title: "Table III: the probability model at each threshold",
    columns: [{ title: "Threshold" }, { title: "η", digits: 3 }, ...SCORE_COLUMNS],
    rows: [
      ...published.table3.map((row) => [
        row.eta === published.eta ? "The paper's best" : "The paper's",
        row.eta,
        ...scoreCells(tally(row.eta), row),
      ]),
      ["Chosen on dev", chosenEta, ...scoreCells(chosen)],
    ],
    note: "Prosodic-word boundaries on the test split, over word junctures unless stated.",
  };
  const curve: Figure = {
    id: "eta",
    title: "The probability model's F-score against η",
    kind: "line",
    xLabel: "η",
    yLabel: "F (%)",
    points: [
      ...search.toSorted((a, b) => a.eta - b.eta).map(({ eta, f1 }) => ({ series: "Ours", x: eta, y: f1 })),
      ...published.table3.map(({ eta, f1 }) => ({ series: "Paper", x: eta, y: f1 })),
    ],
    note: `Ours is over characters on the dev split and peaks at ${chosenEta}; the paper's peaks at ${published.eta}.`,
  };
  return { table, curve, paper: tally(published.eta), chosen };
}
