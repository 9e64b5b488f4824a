import { scoreTallies, sumTallies, type Tally } from "@yunlu/evaluation";
import { MARKS } from "@yunlu/model-maxent";
import { mean } from "simple-statistics";
import { SEEDS } from "../../shared/claims.ts";
import type { Cell, Column, Figure, Table } from "../../shared/results.ts";
import type { MaxentSearch } from "./maxent.ts";
import type { Published } from "./published.ts";
import type { Run, Runs, Variants } from "./runs.ts";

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
      row(`${settings.split}, the paper's settings`, runs.paper.full[0]!, null),
    ],
    note: "Settings, the table of K included, are chosen on dev, and the rows are of one seed. P, R and F are on the test split's word junctures, those with punctuation included. Of the paper's table we have only the row that its text repeats.",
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
      ...rows("The paper's", runs.paper.beforeCulling[0]!, runs.paper.full[0]!),
      ...rows("Calibrated", runs.tuned.beforeCulling[0]!, runs.tuned.full[0]!),
    ],
    note: "Counts are of one seed, and of word junctures, those with punctuation included. The paper's R and F before culling are worked out from its counts.",
  };
}

function systems(variants: Variants): [string, Run[]][] {
  return [
    ["Ungraded, no culling", variants.ungradedUnculled],
    ["Graded, no culling", variants.unculled],
    ["Ungraded", variants.ungraded],
    ["Graded", variants.full],
  ];
}

const meanCells = (runs: Run[]): number[] =>
  SCORE_COLUMNS.map((_, column) => mean(runs.map((run) => scoreCells(run)[column]!)));

export function partsTable({ paper, tuned }: Runs): Table {
  const rows = (settings: string, variants: Variants): Cell[][] =>
    [...systems(variants), ["Culling alone, without the model", variants.cullingAlone] as const].map(
      ([label, runs]) => [label, settings, ...meanCells(runs)],
    );
  return {
    id: "parts",
    title: "What grading, culling and the model each add",
    columns: [{ title: "System" }, { title: "Settings" }, ...SCORE_COLUMNS],
    rows: [...rows("The paper's", paper), ...rows("Calibrated", tuned)],
    note: `Means of ${SEEDS} seeds. Each calibrated system has settings of its own. Culling alone breaks at every juncture that the graded system's adhesion pairs leave open; those pairs are filtered by the prosody labels.`,
  };
}

export function gradingFigure(runs: Runs): Figure {
  return {
    id: "figure-7",
    title: "Figure 7: graded against ungraded punctuation",
    kind: "bar",
    xLabel: "Measure at word junctures",
    yLabel: "Percent",
    points: systems(runs.paper).flatMap(([series, seeded]) => {
      const scores = meanCells(seeded);
      return ["P", "R", "F"].map((x, index) => ({ series, x, y: scores[index]! }));
    }),
    note: "At the paper's settings. We do not have the values of its figure. Its text says that grading lowers P slightly and raises R and F greatly.",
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
