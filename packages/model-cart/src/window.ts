import type { Clause, LabelledClause, Token } from "./clauses.ts";
import type { Examples } from "./tree/grow.ts";
import type { Feature, FeatureValue } from "./tree/tree.ts";

/** What the tree may ask about the juncture between words i and i + 1. */
export interface Window {
  /** The words that it sees, relative to i. */
  places: number[];
  /** The tags that keep a class of their own; the others merge into one. */
  tags: string[];
  /** The words that have a single-word group. */
  words: string[];
  /** Whether it sees the break before word i, as the Markov chain does. */
  previousBreak: boolean;
}

export interface WindowOptions {
  /** The merged class included. */
  posClasses: number;
  wordGroups: number;
  previousBreak: boolean;
  /** Default [-1, 0, 1, 2]. */
  places?: readonly number[];
  /** The tags that keep a class, in place of the most frequent. */
  tags?: readonly string[];
}

const NULL = "<null>";
const REST = "<rest>";

function mostFrequent(clauses: readonly Clause[], field: "text" | "pos", limit: number): string[] {
  if (limit === 0) return [];
  const counts = new Map<string, number>();
  for (const { tokens } of clauses) {
    for (const token of tokens) counts.set(token[field], (counts.get(token[field]) ?? 0) + 1);
  }
  const ranked = [...counts].sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1));
  return ranked.slice(0, limit).map(([value]) => value);
}

export function chooseWindow(clauses: readonly Clause[], options: WindowOptions): Window {
  const { posClasses, wordGroups, previousBreak, places = [-1, 0, 1, 2] } = options;
  return {
    places: [...places],
    tags: options.tags ? [...options.tags] : mostFrequent(clauses, "pos", posClasses - 1),
    words: mostFrequent(clauses, "text", wordGroups),
    previousBreak,
  };
}

/** POS, length and group of each word in turn, then the previous break. */
export function windowFeatures({ places, previousBreak }: Window): Feature[] {
  const features = places.flatMap((place): Feature[] => {
    const word = place === 0 ? "i" : place > 0 ? `i+${place}` : `i${place}`;
    return [
      { name: `POS(${word})`, kind: "categorical" },
      { name: `LEN(${word})`, kind: "numeric" },
      { name: `WORD(${word})`, kind: "categorical" },
    ];
  });
  return previousBreak ? [...features, { name: "BREAK(i-1)", kind: "numeric" }] : features;
}

/** Gives the values of `windowFeatures` at a juncture. `previous` is 1 after a break, else 0. */
export type RowReader = (tokens: readonly Token[], juncture: number, previous: number) => FeatureValue[];

export function rowReader(window: Window): RowReader {
  const [tags, words] = [new Set(window.tags), new Set(window.words)];
  return (tokens, juncture, previous) => {
    const row: FeatureValue[] = [];
    for (const place of window.places) {
      const token = tokens[juncture + place];
      if (!token) row.push(NULL, 0, NULL);
      else row.push(tags.has(token.pos) ? token.pos : REST, token.length, words.has(token.text) ? token.text : REST);
    }
    if (window.previousBreak) row.push(previous);
    return row;
  };
}

/** One example for each juncture, with the true previous break. A clause starts after a break. */
export function windowExamples(clauses: readonly LabelledClause[], window: Window): Examples {
  const read = rowReader(window);
  return {
    features: windowFeatures(window),
    classes: ["join", "break"],
    rows: clauses.flatMap(({ tokens, labels }) => labels.map((_, at) => read(tokens, at, labels[at - 1] ?? 1))),
    labels: clauses.flatMap(({ labels }) => labels),
  };
}
