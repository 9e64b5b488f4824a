import { sumTallies } from "@yunlu/evaluation";
import { describeRule, gainOf, type RuleList } from "@yunlu/model-trbl";
import { junctureRuns, meanScore, SEEDS } from "../../shared/claims.ts";
import type { Cell, Column, Table } from "../../shared/results.ts";
import type { Measurements, Seeded } from "./experiments.ts";
import type { Method, Published } from "./published.ts";

const METHODS: [Method, string][] = [
  ["none", "All no boundary"],
  ["cart", "CART"],
  ["constrained", "Constrained TRBL"],
  ["trbl", "TRBL + new templates"],
];
const RULES_SHOWN = 15;

const SCORE_COLUMNS: Column[] = [
  { title: "Algorithm" },
  { title: "Paper's accuracy", digits: 1, published: true },
  { title: "Accuracy" },
  { title: "F1 over junctures" },
  { title: "F1 over characters" },
];

export const accuracyOf = (runs: Seeded): number => meanScore(junctureRuns(runs), "accuracy");

function scoreCells(runs: Seeded | undefined): Cell[] {
  if (!runs) return [null, null, null];
  const overCharacters = runs.map(({ characters }) => characters);
  return [accuracyOf(runs), meanScore(junctureRuns(runs), "f1"), meanScore(overCharacters, "f1")];
}

/** `noAccents` says why accents could not be tested, for use if they were not. */
export function tableOne({ accented }: Measurements, paper: Published, noAccents: string): Table {
  return {
    id: "table-1",
    title: "Table 1: the methods with pitch accents",
    columns: [...SCORE_COLUMNS, { title: "Accuracy without accents" }],
    rows: METHODS.map(([method, name]) => [
      name,
      paper.table1[method],
      ...scoreCells(accented?.with[method]),
      accented ? accuracyOf(accented.without[method]) : null,
    ]),
    note: accented ? `On the ${accented.utterances} test utterances that have accents.` : noAccents,
  };
}

export function tableTwo({ accented, plain }: Measurements, { table2 }: Published): Table {
  const { hits, predicted, gold, total } = sumTallies((accented?.with ?? plain).trbl[0]!.junctures);
  const share = (right: number, all: number): Cell => (all ? (100 * right) / all : null);
  const rejected = total - gold - (predicted - hits);
  const quoted = ({ noBoundary, boundary, correct }: Published["table2"]["boundary"]): Cell[] => [
    noBoundary,
    boundary,
    correct,
  ];
  return {
    id: "table-2",
    title: "Table 2: confusion matrix of TRBL + new templates",
    columns: [
      { title: "Truth" },
      { title: "Paper's no boundary", digits: 0, published: true },
      { title: "Paper's boundary", digits: 0, published: true },
      { title: "Paper's % correct", digits: 1, published: true },
      { title: "Predicted no boundary", digits: 0 },
      { title: "Predicted boundary", digits: 0 },
      { title: "% correct", digits: 1 },
    ],
    rows: [
      ["No boundary", ...quoted(table2.noBoundary), rejected, predicted - hits, share(rejected, total - gold)],
      ["Boundary", ...quoted(table2.boundary), gold - hits, hits, share(hits, gold)],
    ],
    note: accented
      ? "With accents, on the utterances of Table 1, for the first seed."
      : "The paper's matrix is with accents. Ours is without, and belongs to the first seed of Table 3.",
  };
}

export function tableThree(measured: Measurements, paper: Published): Table {
  const added: [string, Seeded][] = [
    ["Punctuation alone", measured.punctuationAlone],
    ["TRBL, printed templates only", measured.plain.printed],
    ["CART without syntax", measured.cartWithoutSyntax],
    ["phrase-cart, calibrated for F1", measured.calibrated.cart],
    ["trbl, calibrated for F1", measured.calibrated.trbl],
  ];
  return {
    id: "table-3",
    title: "Table 3: the methods without pitch accents",
    columns: SCORE_COLUMNS,
    rows: [
      ...METHODS.map(([method, name]) => [name, paper.table3[method], ...scoreCells(measured.plain[method])]),
      ...added.map(([name, tallies]) => [name, null, ...scoreCells(tallies)]),
    ],
    note:
      "Every row but the first breaks at pause marks, so punctuation alone is the floor. The last two rows are the " +
      "model files, which use accents where an utterance has them; the others are learnt, and their trees pruned, for " +
      `the fewest errors, as in the paper. Their figures are means of ${SEEDS} seeds of the parser and of pruning. The new ` +
      "templates are those of our search. Only F1 over characters sees breaks inside a word.",
  };
}

export function templateTable({ templates, rules }: RuleList, missCost: number, given: readonly string[]): Table {
  return {
    id: "templates",
    title: "The templates of the trbl model, without accents",
    columns: [
      { title: "Number", digits: 0 },
      { title: "Template", aside: true },
      { title: "Origin" },
      { title: "Rules", digits: 0 },
      { title: "Gain", digits: 1 },
    ],
    rows: templates.map((text, index) => {
      const own = rules.filter(({ template }) => template === index);
      const origin = given.includes(text) ? "given" : "search";
      return [index + 1, text, origin, own.length, own.reduce((sum, rule) => sum + gainOf(rule, missCost), 0)];
    }),
    note: `Gain is the fall in training errors, where a missed boundary counts ${missCost} and a false one 1.`,
  };
}

export function ruleTable({ rules }: RuleList, missCost: number): Table {
  return {
    id: "rules",
    title: "The first rules of the trbl model, without accents",
    columns: [
      { title: "Number", digits: 0 },
      { title: "Rule", aside: true },
      { title: "Gain", digits: 1 },
      ...["Fixed", "Broken", "Remaining errors", "Template"].map((title) => ({ title, digits: 0 })),
    ],
    rows: rules
      .slice(0, RULES_SHOWN)
      .map((rule, index) => [
        index + 1,
        describeRule(rule),
        gainOf(rule, missCost),
        rule.fixed,
        rule.broken,
        rule.remaining,
        rule.template + 1,
      ]),
    note: `Counts are of training junctures. yunlu inspect prints all ${rules.length} rules.`,
  };
}
