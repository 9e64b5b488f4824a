import type { Word } from "@yunlu/core";
import { wordLength } from "@yunlu/lexical";
import { chooseWindow, type LabelledClause, windowExamples } from "@yunlu/model-cart";
import type { Table } from "../../shared/results.ts";
import type { Published } from "./published.ts";

/** The lexical words of each prosodic word. */
type Groups = readonly (readonly Word[])[];

const TOP_PATTERNS = 30;

/** Each distinct value with its share of all, the most frequent first. */
function shares(values: readonly string[]): [value: string, share: number][] {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([value, count]) => [value, count / values.length]);
}

const percentOf = (entries: readonly [string, number][]): number =>
  100 * entries.reduce((sum, [, share]) => sum + share, 0);

function patterns(groups: Groups, describe: (word: Word) => string | number): [string, number][] {
  return shares(groups.filter((group) => group.length > 1).map((group) => group.map(describe).join("+")));
}

export function posPatterns(groups: Groups, { table1 }: Published): Table {
  const all = patterns(groups, ({ pos }) => pos);
  const [top, rest] = [all.slice(0, TOP_PATTERNS), all.slice(TOP_PATTERNS)];
  const single = (100 * groups.filter((group) => group.length === 1).length) / groups.length;
  return {
    id: "table-1",
    title: "Table 1: prosodic words of several lexical words, by POS",
    columns: [
      { title: "Patterns" },
      { title: "Count", digits: 0 },
      { title: "Share (%)", digits: 1 },
      { title: "Paper: count", digits: 0, published: true },
      { title: "Paper: share (%)", digits: 1, published: true },
    ],
    rows: [
      ["The most frequent", top.length, percentOf(top), TOP_PATTERNS, table1.topShare],
      ["The others", rest.length, percentOf(rest), table1.patternTypes - TOP_PATTERNS, 100 - table1.topShare],
    ],
    note:
      `The most frequent of the training split, in order: ${top.map(([pattern]) => pattern).join(" ")}. The paper ` +
      `prints ${table1.top.length} of its own, in PKU tags: ${table1.top.join(" ")}. ${single.toFixed(1)}% of our ` +
      `prosodic words are one lexical word, against about ${table1.singleWords}% in the paper.`,
  };
}

export function lengthPatterns(groups: Groups, { table2 }: Published): Table {
  const all = patterns(groups, wordLength);
  const rest = all.filter(([pattern]) => !(pattern in table2.patterns));
  return {
    id: "table-2",
    title: "Table 2: prosodic words of several lexical words, by length",
    columns: [{ title: "Lengths" }, { title: "Share (%)", digits: 1 }, { title: "Paper", digits: 1, published: true }],
    rows: [
      ...Object.entries(table2.patterns).map(([pattern, paper]) => [
        pattern,
        percentOf(all.filter(([found]) => found === pattern)),
        paper,
      ]),
      ["Others", percentOf(rest), table2.other],
    ],
    note: `The training split, which has ${rest.length} other patterns.`,
  };
}

const entropy = (values: readonly string[]): number =>
  shares(values).reduce((sum, [, share]) => sum - share * Math.log2(share), 0);

/** I(X; Y) = H(X) + H(Y) − H(X, Y), in bits, between the break and each feature of the window. */
export function featureInformation(clauses: readonly LabelledClause[], { table3 }: Published): Table {
  const window = chooseWindow(clauses, { posClasses: Infinity, wordGroups: 0, previousBreak: false });
  const { features, rows, labels } = windowExamples(clauses, window);
  const ofBreak = entropy(labels.map(String));
  return {
    id: "table-3",
    title: "Table 3: mutual information between the break and each feature",
    columns: [{ title: "Feature" }, { title: "Bits", digits: 4 }, { title: "Paper", digits: 4, published: true }],
    rows: Object.entries(table3).map(([name, paper]) => {
      const column = features.findIndex((feature) => feature.name === name);
      const values = rows.map((row) => String(row[column]));
      return [name, ofBreak + entropy(values) - entropy(values.map((value, row) => labels[row] + value)), paper];
    }),
    note:
      "The break lies between words i and i+1. Junctures without a pause mark in the training split, with no tags " +
      "merged. The base of the paper's logarithm is not known.",
  };
}
