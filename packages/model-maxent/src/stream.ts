import type { Word } from "@yunlu/core";
import { isSpoken, juncturesOf, wordLength } from "@yunlu/lexical";
import { markAt } from "./marks.ts";

/**
 * What is kept of each word. `mark` is the mark after it, which is to be predicted. The last three describe the same
 * juncture without it: the nearest mark before (0 at the start), and the characters back to that and on to the next.
 */
export const FIELDS = { word: 0, pos: 1, length: 2, mark: 3, boundary: 4, since: 5, until: 6 } as const;
export const STRIDE = 7;

/** The window reaches this many words to each side, so as many empty records part the sentences. */
const REACH = 3;
export const LONGEST_WORD = 4;
export const FARTHEST = 15;

/** Distances are exact up to 10 characters, then in steps of 3. */
const distanceBin = (characters: number): number =>
  Math.min(characters <= 10 ? characters : 10 + Math.ceil((characters - 10) / 3), FARTHEST);

/** Numbers words or tags from 1; 0 stands past the edge of a sentence. */
export type Numbering = (name: string) => number;

/** Sentences without their punctuation, as flat records of STRIDE numbers, so that millions of words stay small. */
export class WordStream {
  records = new Int32Array(2 * REACH * STRIDE);
  /** The number of records in use. */
  size = REACH;
  readonly #wordId: Numbering;
  readonly #tagId: Numbering;

  constructor(wordId: Numbering, tagId: Numbering) {
    this.#wordId = wordId;
    this.#tagId = tagId;
  }

  add(words: readonly Word[]): void {
    const spoken = words.filter(isSpoken);
    const marks = juncturesOf(words).map(markAt);
    const lengths = spoken.map(wordLength);
    const records = this.#reserve(spoken.length + REACH);
    let [boundary, since, until] = [0, 0, 0];
    spoken.forEach((word, index) => {
      const at = (this.size + index) * STRIDE;
      const mark = marks[index] ?? 0;
      since += lengths[index]!;
      records[at + FIELDS.word] = this.#wordId(word.text);
      records[at + FIELDS.pos] = this.#tagId(word.pos);
      records[at + FIELDS.length] = Math.min(lengths[index]!, LONGEST_WORD);
      records[at + FIELDS.mark] = mark;
      records[at + FIELDS.boundary] = boundary;
      records[at + FIELDS.since] = distanceBin(since);
      if (mark) [boundary, since] = [mark, 0];
    });
    for (let index = marks.length - 1; index >= 0; index--) {
      until += lengths[index + 1]!;
      records[(this.size + index) * STRIDE + FIELDS.until] = distanceBin(until);
      if (marks[index]) until = 0;
    }
    this.size += spoken.length + REACH;
  }

  /** Where in `records` each word that has a juncture after it starts. */
  junctures(): Int32Array {
    const found = new Int32Array(this.size);
    let count = 0;
    for (let at = 0; at < this.size * STRIDE; at += STRIDE) {
      if (this.records[at + FIELDS.until]) found[count++] = at;
    }
    return found.subarray(0, count);
  }

  #reserve(more: number): Int32Array {
    const needed = (this.size + more) * STRIDE;
    if (needed > this.records.length) {
      const larger = new Int32Array(Math.max(needed, Math.ceil(1.5 * this.records.length)));
      larger.set(this.records);
      this.records = larger;
    }
    return this.records;
  }
}
