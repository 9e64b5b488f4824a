import type { CartParameters } from "@yunlu/model-cart";
import { junctureRuns, meanScore, SEEDS } from "../../shared/claims.ts";
import type { Calibration } from "../../shared/experiment.ts";
import type { Cell, Column, Figure, Table } from "../../shared/results.ts";
import type { CartSearch } from "./cart.ts";
import type { Experiments, Seeded } from "./experiments.ts";
import type { Published } from "./published.ts";

const SCORE_COLUMNS: Column[] = [
  { title: "Accuracy" },
  { title: "Lowest" },
  { title: "Highest" },
  { title: "F1 over characters" },
  { title: "Paper: accuracy", published: true },
];
const METRIC = `Accuracy over the word junctures of the test split: the mean, lowest and highest of ${SEEDS} seeds of pruning.`;

function scoreCells(runs: Seeded, paper: number | null): Cell[] {
  const accuracies = junctureRuns(runs).map((run) => meanScore([run], "accuracy"));
  const f1 = meanScore(
    runs.map(({ characters }) => characters),
    "f1",
  );
  return [meanScore(junctureRuns(runs), "accuracy"), Math.min(...accuracies), Math.max(...accuracies), f1, paper];
}

const wordName = (place: number): string => (place === 0 ? "i" : place > 0 ? `i+${place}` : `i${place}`);

export function windowTable({ windows }: Experiments, { table4 }: Published): Table {
  return {
    id: "table-4",
    title: "Table 4: CART with the POS and length of different words",
    columns: [{ title: "Words" }, ...SCORE_COLUMNS],
    rows: table4.map(({ places, accuracy }, row) => [
      places.map(wordName).join(", "),
      ...scoreCells(windows[row]!, accuracy),
    ]),
    note: `${METRIC} The break lies between words i and i+1. No tags are merged, and there are no word groups.`,
  };
}

export function mergingTable(runs: Experiments, { table4, table5, settings, unusedTags }: Published): Table {
  const [all, frequent] = [table4.length - 1, table5.findIndex(({ wordGroups }) => wordGroups === 0)];
  const kept = settings.posClasses - 1;
  return {
    id: "merging",
    title: "Section 4.3: CART with different tags merged",
    columns: [{ title: "Tags that keep a class" }, ...SCORE_COLUMNS],
    rows: [
      ["All", ...scoreCells(runs.windows[all]!, table4[all]!.accuracy)],
      [`The ${kept} most frequent`, ...scoreCells(runs.groups[frequent]!, table5[frequent]!.accuracy)],
      [`The ${kept} that contribute most`, ...scoreCells(runs.byContribution, null)],
      [`The most frequent but ${unusedTags.join(", ")}`, ...scoreCells(runs.withoutLargeTags, null)],
    ],
    note: `${METRIC} Four words and no word groups. The paper's figures are from its Tables 4 and 5.`,
  };
}

export function groupTable({ groups }: Experiments, { table5, settings }: Published): Table {
  return {
    id: "table-5",
    title: "Table 5: CART with different numbers of single-word groups",
    columns: [{ title: "Word groups", digits: 0 }, ...SCORE_COLUMNS],
    rows: table5.map(({ wordGroups, accuracy }, row) => [wordGroups, ...scoreCells(groups[row]!, accuracy)]),
    note: `${METRIC} Four words and ${settings.posClasses} POS classes.`,
  };
}

export function chainTable(runs: Experiments, { table6, settings }: Published, { parameters }: Calibration): Table {
  const row = (name: string, used: object | undefined, run: Seeded, paper: number | null = null): Cell[] => {
    const { posClasses, wordGroups, stopSize } = used as CartParameters;
    return [name, posClasses, wordGroups, stopSize, ...scoreCells(run, paper)];
  };
  return {
    id: "table-6",
    title: "Table 6: CART against the Markov chain",
    columns: [
      { title: "Method" },
      ...["POS classes", "Word groups", "Stop size"].map((title) => ({ title, digits: 0 })),
      ...SCORE_COLUMNS,
    ],
    rows: [
      row("CART", settings, runs.cart, table6.cart),
      row("Markov chain, decoded", settings, runs.markov, table6.markov),
      row("Markov chain, given the true previous break (not a prediction)", settings, runs.told),
      row("CART, calibrated on dev", parameters.cart, runs.calibrated.cart),
      row("Markov chain, decoded, calibrated on dev", parameters.markov, runs.calibrated.markov),
    ],
    note: `${METRIC} The first three rows have the paper's settings; the last two those of the cart and markov models.`,
  };
}

export function posSweep({ search }: Calibration<CartSearch>, tags: number, { corpus, settings }: Published): Figure {
  const curve = (series: string, trials: CartSearch["cart"]["posClasses"]): Figure["points"] =>
    trials
      .map(({ parameters, accuracy }) => ({ series, x: parameters.posClasses, y: accuracy }))
      .sort((a, b) => a.x - b.x);
  const { wordGroups, stopSize } = search.cart.posClasses[0]!.parameters;
  return {
    id: "pos-classes",
    title: "Accuracy against the number of POS classes",
    kind: "line",
    xLabel: "POS classes",
    yLabel: "Accuracy (%)",
    points: [...curve("CART", search.cart.posClasses), ...curve("Markov chain", search.markov.posClasses)],
    note:
      `Word junctures of the dev split, with ${wordGroups} word groups and stop size ${stopSize}. The corpus has ${tags} ` +
      `tags. The paper has ${corpus.tags}, and gives only its best number of classes, ${settings.posClasses}.`,
  };
}
