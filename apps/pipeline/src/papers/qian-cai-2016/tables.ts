import { scoreTallies, sumTallies, type Tally } from "@yunlu/evaluation";
import { MARKS } from "@yunlu/model-maxent";
import type { Cell, Column, Figure, Table } from "../../shared/results.ts";
import type { MaxentSearch } from "./maxent.ts";
import type { Published } from "./published.ts";
import type { Run, Runs } from "./runs.ts";

const SCORE_COLUMNS: Column[] = ["P", "R", "F", "F over characters", "F inside clauses"].map((title) => ({ title }));

function scoreCells({ junctures, characters, insideClauses }: Run): number[] {
  const { precision, recall, f1 } = scoreTallies(junctures);
  return [precision, recall, f1, scoreTallies(characters).f1, scoreTallies(insideClauses).f1];
}

export function splitTable(runs: Runs, search: MaxentSearch, { settings, table3 }: Published): Table {
  const row = (label: string, run: Run, dev: number | null): Cell[] => {
    const { split, lambda1, limits } = run.setting;
    const quoted = split === settings.split ? [table3.precision, table3.recall, table3.f1] : [null, null, null];
    const chosen = [lambda1, 1 - lambda1, limits!.miThreshold, limits!.maxErrorRate];
    return [label, MARKS.slice(0, split).join(" "), ...chosen, dev, ...scoreCells(run), ...quoted];
  };
  return {
    id: "table-3",
    title: "Table 3: the best settings for each split of the marks",
    columns: [
      ...["Seg", "Level 1", "λ1", "λ2", "MI threshold", "Error limit", "Dev F over characters"].map((title) => ({
        title,
      })),
      ...SCORE_COLUMNS,
      ...["P", "R", "F"].map((title) => ({ title: `Paper: ${title}`, published: true })),
    ],
    rows: [
      ...runs.bySplit.map((run, index) => {
        const { split } = run.setting;
        return row(
          split === search.chosen.split ? `${split} (chosen)` : `${split}`,
          run,
          search.bySplit[index]!.dev.f1,
        );
      }),
      row(`${settings.split}, the paper's settings`, runs.paper, null),
    ],
    note: "Settings, the table of K included, are chosen on dev. P, R and F are on the test split's word junctures, those with punctuation included. Of the paper's table we have only the row that its text repeats.",
  };
}

/** Predicted, right, culled, rightly culled, P, R and F, before culling and after. */
function cullingCells(before: Tally, after: Tally): [Cell[], Cell[]] {
  const culled = before.predicted - after.predicted;
  const cells = (tally: Tally, ...culling: Cell[]): Cell[] => {
    const { precision, recall, f1 } = scoreTallies([tally]);
    return [tally.predicted, tally.hits, ...culling, precision, recall, f1];
  };
  return [cells(before, null, null), cells(after, culled, culled - (before.hits - after.hits))];
}

export function cullingTable(runs: Runs, { table4, adhesionPairs }: Published): Table {
  const titles = ["Predicted", "Right", "Culled", "Rightly culled", "P", "R", "F"];
  const columns = titles.map((title, index) => ({ title, digits: index < 4 ? 0 : 2 }));
  const quotedTally = (stage: "before" | "after"): Tally => ({ ...table4[stage], gold: table4.gold, total: 0 });
  const quoted = cullingCells(quotedTally("before"), quotedTally("after"));
  const rows = (label: string, before: Run, after: Run): Cell[][] => {
    const ours = cullingCells(sumTallies(before.junctures), sumTallies(after.junctures));
    return [
      [`${label}, before`, null, ...ours[0], scoreTallies(before.characters).f1, null, ...quoted[0]],
      [
        `${label}, after`,
        after.adhesionPairs,
        ...ours[1],
        scoreTallies(after.characters).f1,
        adhesionPairs,
        ...quoted[1],
      ],
    ];
  };
  return {
    id: "table-4",
    title: "Table 4: before and after culling",
    columns: [
      { title: "Settings" },
      { title: "Adhesion pairs", digits: 0 },
      ...columns,
      { title: "F over characters" },
      { title: "Paper: adhesion pairs", digits: 0, published: true },
      ...columns.map(({ title, digits }) => ({ title: `Paper: ${title}`, digits, published: true })),
    ],
    rows: [
      ...rows("Calibrated", runs.chosenBeforeCulling, runs.chosen),
      ...rows("The paper's", runs.paperBeforeCulling, runs.paper),
    ],
    note: "Counts are of word junctures, those with punctuation included. The paper's R and F before culling are worked out from its counts.",
  };
}

function variants(runs: Runs): [string, Run][] {
  return [
    ["Ungraded, no culling", runs.ungradedUnculled],
    ["Graded, no culling", runs.unculled],
    ["Ungraded", runs.ungraded],
    ["Graded", runs.chosen],
    ["Graded, the paper's settings", runs.paper],
  ];
}

export function partsTable(runs: Runs): Table {
  const all: [string, Run][] = [...variants(runs), ["Culling alone, without the model", runs.cullingAlone]];
  return {
    id: "parts",
    title: "What grading, culling and the model each add",
    columns: [{ title: "System" }, ...SCORE_COLUMNS],
    rows: all.map(([label, run]) => [label, ...scoreCells(run)]),
    note: "The first four rows are each calibrated on dev. The last breaks at every juncture that the chosen adhesion pairs leave open; those pairs are filtered by the prosody labels.",
  };
}

export function gradingFigure(runs: Runs): Figure {
  return {
    id: "figure-7",
    title: "Figure 7: graded against ungraded punctuation",
    kind: "bar",
    xLabel: "Measure at word junctures",
    yLabel: "Percent",
    points: variants(runs).flatMap(([series, run]) => {
      const scores = scoreCells(run);
      return ["P", "R", "F"].map((x, index) => ({ series, x, y: scores[index]! }));
    }),
    note: "We do not have the values of the paper's figure. Its text says that grading lowers P slightly and raises R and F greatly.",
  };
}

export function thresholdFigure({ byThreshold }: MaxentSearch): Figure {
  return {
    id: "mi-threshold",
    title: "The best dev score at each threshold of mutual information",
    kind: "line",
    xLabel: "Threshold, in bits",
    yLabel: "PPH F1 over characters",
    points: byThreshold.map(({ limits, dev }) => ({ series: "dev", x: limits!.miThreshold, y: dev.f1 })),
    note: "The lower the threshold, the more the choice of pairs is left to their labelled error rate. The paper has no such figure.",
  };
}
