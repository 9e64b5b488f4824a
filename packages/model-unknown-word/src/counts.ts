import type { Utterance } from "@yunlu/core";
import { type Boundary, learnLexicon, Lexicon, type Segmented, walkPath } from "@yunlu/lexical";
import { type } from "arktype";

/** A component's place in its prosodic word, numbered by the junctures on its two sides. */
export const PLACES = ["middle", "last", "first", "alone"] as const;
export const placeBetween = (before: Boundary, after: Boundary): number => 2 * before + after;

type Pair = [left: number, right: number, joined: number, split: number];

/** All that the three methods learn. Words are lexicon ids; the counts of characters follow from these. */
export interface FormationCounts {
  words: readonly string[];
  /** places[word][place] */
  places: number[][];
  /** Neighbouring words, the edges of a clause included. */
  pairs: Pair[];
}

const count = type("number.integer >= 0");

export const countsSchema = type({
  words: "(string > 0)[]",
  places: count.array().exactlyLength(PLACES.length).array(),
  pairs: type([count, count, count, count]).array(),
}).narrow(
  ({ words, places, pairs }, context) =>
    (places.length === words.length + 2 && pairs.every(([left, right]) => Math.max(left, right) < places.length)) ||
    context.reject({ expected: "counts of words in the lexicon", actual: "" }),
);

export function countFormations(utterances: readonly Segmented<Utterance>[], minCount: number): FormationCounts {
  const { lexicon, paths } = learnLexicon(utterances, minCount);
  const places = lexicon.spellings.map(() => PLACES.map(() => 0));
  const pairs = new Map<number, Pair>();
  for (const path of paths) {
    walkPath(path, (_, before, left, after, right) => {
      if (left !== Lexicon.EDGE) places[left]![placeBetween(before, after)]!++;
      const key = left * lexicon.size + right;
      if (!pairs.has(key)) pairs.set(key, [left, right, 0, 0]);
      pairs.get(key)![after ? 3 : 2]++;
    });
  }
  return { words: lexicon.words, places, pairs: [...pairs.values()].sort((a, b) => a[0] - b[0] || a[1] - b[1]) };
}
