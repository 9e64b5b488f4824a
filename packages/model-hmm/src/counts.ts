import type { Utterance } from "@yunlu/core";
import { type Boundary, learnLexicon, Lexicon, type Segmented, walkPath } from "@yunlu/lexical";
import { type } from "arktype";

/** How often `word` came over a juncture of type t, after w2 and w1 with t1 between them. Words are lexicon ids. */
type Row = [w2: number, t1: Boundary, w1: number, t: Boundary, word: number, count: number];

/** All that an HMM learns. Every probability and back-off is a sum over these rows. */
export interface StepCounts {
  words: readonly string[];
  rows: Row[];
}

const id = type("number.integer >= 0");

export const countsSchema = type({
  words: "(string > 0)[]",
  rows: type([id, "0 | 1", id, "0 | 1", id, "number.integer > 0"]).array(),
}).narrow(
  ({ words, rows }, context) =>
    rows.every(([w2, , w1, , word]) => Math.max(w2, w1, word) < words.length + 2) ||
    context.reject({ expected: "counts of words in the lexicon", actual: "" }),
);

/** The standard HMM never looks two words back, so unless `lexicalized` its rows are summed over w2. */
export function countSteps(
  utterances: readonly Segmented<Utterance>[],
  { minCount, lexicalized }: { minCount: number; lexicalized: boolean },
): StepCounts {
  const { lexicon, paths } = learnLexicon(utterances, minCount);
  const rows = new Map<string, Row>();
  for (const path of paths) {
    walkPath(path, (w2, t1, w1, t, word) => {
      const row: Row = [lexicalized ? w2 : Lexicon.EDGE, t1, w1, t, word, 0];
      const key = row.join();
      if (!rows.has(key)) rows.set(key, row);
      rows.get(key)![5]++;
    });
  }
  // Sorted rows deflate better, and no longer spell out the corpus.
  const sorted = [...rows.values()].sort((a, b) => a[2] - b[2] || a[4] - b[4] || a[0] - b[0]);
  return { words: lexicon.words, rows: sorted };
}
