import type { LeaderboardRow, Results, WorstErrors } from "../src/shared/results.ts";

const byTier = <T>(make: (drop: number) => T) => ({ PW: make(0), PPH: make(15), IPH: make(10) });

function row(model: string, f1: number, bytes: number | null): LeaderboardRow {
  const scores = (shift: number) =>
    byTier((drop) => ({ precision: f1 - drop + 1, recall: f1 - drop - 1, f1: f1 - drop + shift, accuracy: 90 }));
  return {
    model,
    summary: `How ${model} works`,
    f1: byTier((drop) => ({ value: f1 - drop, low: f1 - drop - 0.5, high: f1 - drop + 0.75 })),
    scores: scores(0),
    withEnds: scores(2),
    unpunctuated: byTier((drop) => f1 - 2 * drop),
    alone: byTier((drop) => f1 - drop - 0.25),
    confusion: [0, 1, 2, 3, 4].map((gold) => [0, 1, 2, 3, 4].map((predicted) => (gold === predicted ? 100 : gold))),
    bytes,
    charactersPerSecond: 123_456,
  };
}

/** Made-up results, with `text` in every place where a corpus, a config or a study supplies words. */
export function sampleResults(text = "sample", starter = false): Results {
  const table = {
    id: "table-1",
    title: `Table of ${text}`,
    columns: [{ title: text }, { title: "Ours" }, { title: "Paper", digits: 1, published: true }],
    rows: [
      [text, 91.256, 88],
      ["second", -0.001, null],
    ],
    note: text,
  };
  const figure = { title: `Figure of ${text}`, xLabel: text, yLabel: text, note: text };
  const points = (xs: (string | number)[]) =>
    [text, "paper"].flatMap((series, shift) => xs.map((x, index) => ({ series, x, y: 80 + 3 * index - shift })));
  return {
    corpus: { name: text, starter, terms: text, train: 8000, dev: 1000, test: 1000 },
    seed: 7,
    machine: `A machine named ${text}`,
    leaderboard: [row("baseline", 80, null), row("best", 95, 3_500_000), row(text, 90, 20_100)],
    shipped: table,
    published: table,
    papers: [
      {
        id: "paper-2005",
        title: `Paper on ${text}`,
        citation: text,
        conditions: text,
        tables: [table],
        figures: [
          { ...figure, id: "curve", kind: "line", points: points([0.5, 0.25, 0.75]) },
          { ...figure, id: "lengths", kind: "bar", points: points([1, 2, 3]) },
          { ...figure, id: "splits", kind: "bar", points: points([text, "a category with a rather long name"]) },
          { ...figure, id: "empty", kind: "line", points: [] },
        ],
        claims: [
          { claim: text, verdict: "holds", evidence: text, difference: { value: 1.5, low: 0.5, high: 2.5 } },
          { claim: "Less is more", verdict: "reversed", evidence: "F1", difference: { value: -2, low: -3, high: -1 } },
          {
            claim: "Size matters",
            verdict: "unclear",
            evidence: "F1",
            difference: { value: 0, low: -1, high: 1 },
            tuned: { verdict: "holds", evidence: "Tuned F1", difference: { value: 5, low: 4, high: 6 } },
          },
          { claim: "Accents help", verdict: "untested", evidence: "The corpus has no accents." },
        ],
      },
    ],
  };
}

export function sampleErrors(text = "蓝色"): WorstErrors {
  return {
    best: [
      {
        id: text,
        gold: `窗外#1下着#1小雨#3，${text}#1真好#4。`,
        predicted: `窗外#2下着小雨#3，${text}#1真#1好#4。`,
        errors: 3,
      },
    ],
    baseline: [{ gold: "小猫#1睡着了#4。", predicted: "小猫#1睡着#1了#4。", errors: 1 }],
  };
}
