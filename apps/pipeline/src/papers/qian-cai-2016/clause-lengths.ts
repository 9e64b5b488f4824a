import { alignBreaks } from "@yunlu/lexical";
import { clausesOf, topKFor, type TopKTable } from "@yunlu/model-maxent";
import { mean } from "simple-statistics";
import type { Prepared } from "../../shared/experiment.ts";
import type { Figure, Table } from "../../shared/results.ts";

/** Clauses of this many words or more share a row, as in the paper's table of K. */
const LONG = 15;
const MANY = 4;

interface LengthGroup {
  words: number;
  label: string;
  /** The number of phrase boundaries inside each clause. */
  boundaries: number[];
}

export function groupClauses(utterances: readonly Prepared[]): LengthGroup[] {
  const groups = Array.from({ length: LONG }, (_, index): LengthGroup => {
    const words = index + 1;
    return { words, label: words === LONG ? `${LONG}+` : `${words}`, boundaries: [] };
  });
  for (const { words, breaks } of utterances) {
    const { junctures, levels } = alignBreaks(words, breaks);
    for (const clause of clausesOf(junctures)) {
      groups[Math.min(clause.length, LONG - 1)]!.boundaries.push(clause.filter((index) => levels[index]! >= 2).length);
    }
  }
  return groups;
}

export function lengthFigure(groups: readonly LengthGroup[]): Figure {
  return {
    id: "figure-5",
    title: "Figure 5: phrase boundaries in a clause, by its length",
    kind: "bar",
    xLabel: "Words in the clause",
    yLabel: "Percent of clauses",
    points: groups
      .filter(({ boundaries }) => boundaries.length > 0)
      .flatMap(({ label, boundaries }) =>
        Array.from({ length: MANY + 1 }, (_, count) => ({
          series: count === 1 ? "1 boundary" : `${count}${count === MANY ? "+" : ""} boundaries`,
          x: label,
          y: (100 * boundaries.filter((found) => Math.min(found, MANY) === count).length) / boundaries.length,
        })),
      ),
    note: "From the labels of the training split. We do not have the values of the paper's figure, only the table of K that it drew from them.",
  };
}

export function topKTable(
  groups: readonly LengthGroup[],
  tables: Record<"chosen" | "unculled" | "paper", TopKTable>,
): Table {
  return {
    id: "top-k",
    title: "K by clause length",
    columns: [
      { title: "Words" },
      { title: "Training clauses", digits: 0 },
      { title: "Mean boundaries" },
      { title: "K", digits: 0 },
      { title: "K without culling", digits: 0 },
      { title: "Paper: K", digits: 0, published: true },
    ],
    rows: groups.map(({ words, label, boundaries }) => [
      label,
      boundaries.length,
      boundaries.length ? mean(boundaries) : null,
      ...[tables.chosen, tables.unculled, tables.paper].map((table) =>
        words === LONG ? `⌊words / ${table.wordsPerBreak}⌋` : topKFor(words, table),
      ),
    ]),
    note: "K counts boundaries before culling, so the more pairs adhere, the higher the best K.",
  };
}
