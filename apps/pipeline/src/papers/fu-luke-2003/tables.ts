import { scoreTallies, sumTallies } from "@yunlu/evaluation";
import { type } from "arktype";
import type { Figure, Table } from "../../shared/results.ts";
import { best, type LevelTallies } from "../../shared/scoring.ts";
import { KINDS, METHOD_IDS, type MethodId, type WordTallies } from "./methods.ts";
import type { Trial } from "./trials.ts";

const sizes = type("number[] == 4");
const scores = type("number[] == 9");
const byMethod = type({ M1: scores, M2: scores, M3: scores, M4: scores, M5: scores });

export const publishedSchema = type({
  table1: { columns: "string[] == 4", train: sizes, test: sizes, total: sizes },
  scoreColumns: "string[] == 9",
  table2: byMethod,
  table3: byMethod,
});
type Published = typeof publishedSchema.infer;

/** One method on the training split (closed) and on the test split (open). */
export interface Outcome {
  closed: WordTallies;
  open: WordTallies;
  boundaries: LevelTallies;
}

export type Outcomes = Record<MethodId, Outcome>;

/** The open test of the methods that use formula 3.2.4, with that formula as printed. */
export type AsPrinted = Partial<Record<MethodId, WordTallies>>;

const label = (id: MethodId): string => `${id} ${KINDS[id].name}`;

export function corpusTable({ closed, open }: Outcome, { table1 }: Published): Table {
  const count = ({ all, LW, PW }: WordTallies): number[] => [
    all.length,
    ...[all, LW, PW].map((kind) => sumTallies(kind).gold),
  ];
  const [train, test] = [count(closed), count(open)];
  return {
    id: "table-1",
    title: "Table 1: the corpus",
    columns: [
      { title: "Split" },
      ...table1.columns.map((title) => ({ title, digits: 0 })),
      ...table1.columns.map((title) => ({ title: `Paper: ${title}`, digits: 0, published: true })),
    ],
    rows: [
      ["Training", ...train, ...table1.train],
      ["Test", ...test, ...table1.test],
      ["Total", ...train.map((size, index) => size + test[index]!), ...table1.total],
    ],
    note: "Words are prosodic words. An L-word is a lexical word or a character of the training split; a P-word is any other. The paper's total of P-words is quoted as printed, 1,000 short of its parts.",
  };
}

export function scoreTable(test: "closed" | "open", outcomes: Outcomes, published: Published): Table {
  const [number, quoted, split] = test === "closed" ? [2, published.table2, "training"] : [3, published.table3, "test"];
  return {
    id: `table-${number}`,
    title: `Table ${number}: ${test} test, on the ${split} split`,
    columns: [
      { title: "Method" },
      ...published.scoreColumns.flatMap((title) => [
        { title, digits: 1 },
        { title: `Paper: ${title}`, digits: 1, published: true },
      ]),
    ],
    rows: METHOD_IDS.map((id) => {
      const { all, LW, PW } = outcomes[id][test];
      const ours = [all, LW, PW].map(scoreTallies).flatMap(({ f1, recall, precision }) => [f1, recall, precision]);
      return [label(id), ...ours.flatMap((value, index) => [value, quoted[id][index]!])];
    }),
    note: "Scores are over whole prosodic words: one is right only when both its ends are and nothing splits it.",
  };
}

export function asPrintedTable(printed: AsPrinted, outcomes: Outcomes): Table {
  return {
    id: "as-printed",
    title: "The open test with formula 3.2.4 as printed",
    columns: [{ title: "Method" }, ...["F", "F LW", "F PW", "F lost"].map((title) => ({ title, digits: 1 }))],
    rows: METHOD_IDS.filter((id) => printed[id]).map((id) => {
      const { all, LW, PW } = printed[id]!;
      const scores = [all, LW, PW].map((tallies) => scoreTallies(tallies).f1);
      return [label(id), ...scores, scoreTallies(outcomes[id].open.all).f1 - scores[0]!];
    }),
    note: "The verdicts at the paper's settings rest on these rows; F lost is their distance from Table 3. If they lie far under the paper's own figures, its system probably differed from its formula, and the verdicts at our settings say more.",
  };
}

export function boundaryTable(outcomes: Outcomes): Table {
  return {
    id: "boundaries",
    title: "The open test, scored by boundaries",
    columns: ["Method", "F1 at word junctures", "P over characters", "R over characters", "F1 over characters"].map(
      (title) => ({ title }),
    ),
    rows: METHOD_IDS.map((id) => {
      const { junctures, characters } = outcomes[id].boundaries;
      const { precision, recall, f1 } = scoreTallies(characters);
      return [label(id), scoreTallies(junctures).f1, precision, recall, f1];
    }),
    note: "The paper has no such table. These models also break inside the segmenter's words, which only the scores over characters see.",
  };
}

const trialsOf = (search: readonly Trial[], id: MethodId): Trial[] =>
  search.filter(({ model }) => model === KINDS[id].name);
const bestTrial = (trials: readonly Trial[]): Trial => best(trials, ({ f1 }) => f1);

export function calibrationTable(search: readonly Trial[]): Table {
  return {
    id: "calibration",
    title: "The chosen parameters, with PW F1 over characters on dev",
    columns: [
      { title: "Method" },
      { title: "Minimum count", digits: 0 },
      { title: "Smoothing" },
      { title: "F1" },
      { title: "Best F1 with formula 3.2.4 as printed" },
    ],
    rows: METHOD_IDS.map((id) => {
      const trials = trialsOf(search, id);
      const asPrinted = trials.filter(({ parameters }) => parameters.innerBigrams === false);
      const { parameters, f1 } = bestTrial(trials);
      return [
        label(id),
        parameters.minCount,
        parameters.smoothing,
        f1,
        asPrinted.length ? bestTrial(asPrinted).f1 : null,
      ];
    }),
    note: "As printed, the formula charges a bigram only at a boundary, so joining two words is nearly free.",
  };
}

export function smoothingFigure(search: readonly Trial[]): Figure {
  return {
    id: "smoothing",
    title: "Boundary F1 on dev against the strength of smoothing",
    kind: "line",
    xLabel: "log2 of the smoothing weight",
    yLabel: "PW F1",
    points: METHOD_IDS.flatMap((id) => {
      const trials = trialsOf(search, id);
      const { minCount, innerBigrams } = bestTrial(trials).parameters;
      return trials
        .filter(({ parameters }) => parameters.minCount === minCount && parameters.innerBigrams === innerBigrams)
        .map(({ parameters, f1 }) => ({ series: id, x: Math.log2(parameters.smoothing), y: f1 }));
    }),
    note: "Each method keeps its other parameters as chosen. The paper has no such figure.",
  };
}
