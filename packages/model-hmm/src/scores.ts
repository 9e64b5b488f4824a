import { BackoffCounts, type Boundary, Lexicon, type StepScore } from "@yunlu/lexical";
import type { StepCounts } from "./counts.ts";

/** A model's lexicon, and its step score for any strength of smoothing. */
export interface Scores {
  lexicon: Lexicon;
  withSmoothing(smoothing: number): StepScore;
}

/** Words back off to their lengths: 0 for the edge of a clause, else 1 to 4 and over. */
const LENGTHS = 5;

function lengthsOf(lexicon: Lexicon): Uint8Array {
  return Uint8Array.from(lexicon.spellings, ({ length }, id) =>
    id === Lexicon.EDGE ? 0 : Math.min(length, LENGTHS - 1),
  );
}

/** P(word | context), backing off to P(its length | context) shared evenly among the words of that length. */
class WordCounts {
  readonly #lengths: Uint8Array;
  readonly #wordsOfLength = new Uint32Array(LENGTHS);
  readonly #words: BackoffCounts;
  readonly #byLength = new BackoffCounts(LENGTHS);

  constructor(lengths: Uint8Array) {
    this.#lengths = lengths;
    this.#words = new BackoffCounts(lengths.length);
    for (const length of lengths) this.#wordsOfLength[length]!++;
  }

  add(context: number, word: number, count: number): void {
    this.#words.add(context, word, count);
    this.#byLength.add(context, this.#lengths[word]!, count);
  }

  estimate(context: number, word: number, smoothing: number): number {
    const length = this.#lengths[word]!;
    const lower = this.#byLength.estimate(context, length, 1 / LENGTHS, 1) / this.#wordsOfLength[length]!;
    return this.#words.estimate(context, word, lower, smoothing);
  }
}

/** A context of an id and a juncture type. */
const typed = (id: number, t: Boundary): number => 2 * id + t;

/** M2, formula 2.3.1: P(w1 w | t) · P(t | t1), where P(w1 w | t) = P(w1 | t) · P(w | w1, t). */
export function standardScores({ words, rows }: StepCounts): Scores {
  const lexicon = new Lexicon(words);
  const lengths = lengthsOf(lexicon);
  const [left, right] = [new WordCounts(lengths), new WordCounts(lengths)];
  const pairs = new BackoffCounts(lexicon.size);
  const types = new BackoffCounts(2);
  for (const [, t1, w1, t, word, count] of rows) {
    left.add(t, w1, count);
    right.add(t, word, count);
    pairs.add(typed(w1, t), word, count);
    types.add(t1, t, count);
  }
  return {
    lexicon,
    withSmoothing: (s) => (_, t1, w1, t, word) => {
      const pair = left.estimate(t, w1, s) * pairs.estimate(typed(w1, t), word, right.estimate(t, word, s), s);
      return Math.log(pair * types.estimate(t1, t, 1 / 2, s));
    },
  };
}

/**
 * M1, formula 2.4.1: P(w | w2, w1, t) · P(t | w2, t1, w1), with these back-offs:
 *   P(w | w2, w1, t) → P(w | w1, t) → P(w | length of w1, t) → P(w | t)
 *   P(t | w2, t1, w1) → P(t | t1, w1) → P(t | length of w2, t1, length of w1)
 */
export function lexicalizedScores({ words, rows }: StepCounts): Scores {
  const lexicon = new Lexicon(words);
  const { size } = lexicon;
  const lengths = lengthsOf(lexicon);
  const wordAlone = new WordCounts(lengths);
  const [wordByLength, wordByOne, wordByTwo] = [
    new BackoffCounts(size),
    new BackoffCounts(size),
    new BackoffCounts(size),
  ];
  const [typeByLengths, typeByOne, typeByTwo] = [new BackoffCounts(2), new BackoffCounts(2), new BackoffCounts(2)];
  for (const [w2, t1, w1, t, word, count] of rows) {
    wordAlone.add(t, word, count);
    wordByLength.add(typed(lengths[w1]!, t), word, count);
    wordByOne.add(typed(w1, t), word, count);
    wordByTwo.add(typed(w2 * size + w1, t), word, count);
    typeByLengths.add(typed(lengths[w2]! * LENGTHS + lengths[w1]!, t1), t, count);
    typeByOne.add(typed(w1, t1), t, count);
    typeByTwo.add(typed(w2 * size + w1, t1), t, count);
  }
  return {
    lexicon,
    withSmoothing: (s) => (w2, t1, w1, t, word) => {
      let emission = wordAlone.estimate(t, word, s);
      emission = wordByLength.estimate(typed(lengths[w1]!, t), word, emission, s);
      emission = wordByOne.estimate(typed(w1, t), word, emission, s);
      emission = wordByTwo.estimate(typed(w2 * size + w1, t), word, emission, s);
      let transition = typeByLengths.estimate(typed(lengths[w2]! * LENGTHS + lengths[w1]!, t1), t, 1 / 2, s);
      transition = typeByOne.estimate(typed(w1, t1), t, transition, s);
      transition = typeByTwo.estimate(typed(w2 * size + w1, t1), t, transition, s);
      return Math.log(emission * transition);
    },
  };
}
