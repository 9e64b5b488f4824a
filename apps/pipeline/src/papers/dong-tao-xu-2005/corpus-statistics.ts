import { countIwp, IwpTable } from "@yunlu/lexical";
import type { JoinTables } from "@yunlu/model-probability";
import type { Prepared } from "../../shared/experiment.ts";
import type { Figure, Table } from "../../shared/results.ts";
import type { Published } from "./published.ts";
import type { WordShapes } from "./word-shapes.ts";

const percent = (part: number, whole: number): number => (whole ? (100 * part) / whole : 0);

/** The share of `values` in each category, as the bars of one series. */
function bars(series: string, categories: readonly string[], values: readonly string[]): Figure["points"] {
  return categories.map((x) => ({
    series,
    x,
    y: percent(values.filter((value) => value === x).length, values.length),
  }));
}

const capped = (count: number, cap: number): string => (count < cap ? String(count) : `${cap} or more`);
const upTo = (cap: number): string[] => Array.from({ length: cap }, (_, index) => capped(index + 1, cap));

export function dividingPositions({ lexical }: WordShapes, published: Published): Table {
  const positions = [1, 2, 3, 4];
  return {
    id: "table-1",
    title: "Table I: where breaks fall inside long lexical words",
    columns: [
      { title: "Word length", digits: 0 },
      { title: "Words", digits: 0 },
      { title: "Unbroken", digits: 0 },
      ...positions.map((position) => ({ title: `After ${position}`, digits: 0 })),
      ...positions.map((position) => ({ title: `Paper: after ${position}`, digits: 0, published: true })),
    ],
    rows: published.table1.map(({ length, breaksAfter }) => {
      const words = lexical.filter((word) => word.length === length);
      const counts = positions.map((position) => words.filter(({ cuts }) => cuts.includes(position)).length);
      return [length, words.length, words.filter(({ cuts }) => cuts.length === 0).length, ...counts, ...breaksAfter];
    }),
    note: "Counts of breaks after each character, in the training split.",
  };
}

export function joinsByLength({ byLength }: JoinTables, published: Published): Table {
  const lengths = [1, 2, 3, 4];
  const rate = (left: number, right: number): number | null => {
    const counts = byLength[`${left} ${right}`];
    return counts ? counts[0] / counts[1] : null;
  };
  return {
    id: "table-2",
    title: "Table II: the probability that two words join, by their lengths",
    columns: [
      { title: "Left length", digits: 0 },
      ...lengths.map((right) => ({ title: `Right ${right}`, digits: 3 })),
      ...lengths.map((right) => ({ title: `Paper: right ${right}`, digits: 3, published: true })),
    ],
    rows: lengths.map((left) => [left, ...lengths.map((right) => rate(left, right)), ...published.table2[left - 1]!]),
    note: "Junctures without a pause mark, in the training split. Our length 4 includes longer words.",
  };
}

export function iwpExample(train: readonly Prepared[], { iwp }: Published): Table {
  const ours = new IwpTable(countIwp(train)).ofWord(iwp.word);
  return {
    id: "iwp",
    title: `In-word probabilities of ${iwp.word}`,
    columns: [
      { title: "Place in a prosodic word" },
      { title: "IWP", digits: 3 },
      { title: "Paper", digits: 3, published: true },
    ],
    rows: (["first", "middle", "last"] as const).map((place) => [place, ours?.[place] ?? null, iwp[place]]),
    note: "Unsmoothed, in the training split. In the remaining cases the word stands alone.",
  };
}

export function lengthDistribution({ lexical, prosodic }: WordShapes, published: Published): Figure {
  const lengths = (words: readonly { length: number }[]): string[] => words.map(({ length }) => capped(length, 6));
  const same = percent(prosodic.filter(({ parts }) => parts.length === 1).length, lexical.length);
  return {
    id: "figure-1",
    title: "Figure 1: lengths of prosodic and lexical words",
    kind: "bar",
    xLabel: "Characters",
    yLabel: "Share of words (%)",
    points: [
      ...bars("Prosodic words", upTo(6), lengths(prosodic)),
      ...bars("Lexical words", upTo(6), lengths(lexical)),
    ],
    note:
      `In the training split, ${same.toFixed(1)}% of lexical words are a prosodic word as they stand; the paper has ` +
      `about ${published.lexicalWordsThatAreProsodicWords}%. Its text does not give the heights of its bars.`,
  };
}

export function wordsPerProsodicWord({ prosodic }: WordShapes, published: Published): Figure {
  const split = "part of a word";
  const sizes = prosodic.map(({ parts }) => (parts.length ? capped(parts.length, 4) : split));
  const whole = percent(sizes.filter((size) => size !== split).length, sizes.length);
  return {
    id: "figure-2",
    title: "Figure 2: lexical words in a prosodic word",
    kind: "bar",
    xLabel: "Lexical words",
    yLabel: "Share of prosodic words (%)",
    points: bars("Ours", [split, ...upTo(4)], sizes),
    note:
      `In the training split, ${whole.toFixed(1)}% of prosodic words consist of whole lexical words; the paper has ` +
      `about ${published.prosodicWordsOfWholeWords}%. Its text does not give the heights of its bars.`,
  };
}

export function pairTypes({ prosodic }: WordShapes, { figure3 }: Published): Figure {
  const pairs = prosodic.filter(({ parts }) => parts.length === 2).map(({ parts }) => parts.join("+"));
  const types = pairs.map((pair) => (pair in figure3 ? pair : "other"));
  return {
    id: "figure-3",
    title: "Figure 3: prosodic words of two lexical words, by their lengths",
    kind: "bar",
    xLabel: "Lengths",
    yLabel: "Share (%)",
    points: [
      ...bars("Ours", Object.keys(figure3), types),
      ...Object.entries(figure3).map(([x, y]) => ({ series: "Paper", x, y })),
    ],
    note: "Ours is the training split.",
  };
}
