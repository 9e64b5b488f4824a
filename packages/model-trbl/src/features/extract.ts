import { punctuationLevel, type Word } from "@yunlu/core";
import { isSpoken, juncturesOf, wordLength } from "@yunlu/lexical";
import { type Constituent, constituentsOf, posGroup, sentenceRanges, type SrlReading } from "@yunlu/syntax";
import { NONE, type Row, UNKNOWN } from "./catalogue.ts";

/** A juncture for a model to decide. */
export interface Site {
  /** Where a break here stands. */
  offset: number;
  row: Row;
}

export function hasAccents(words: readonly Word[]): boolean {
  return words.some((word) => word.accent !== undefined);
}

/** Pause marks get a tag of their own, since jieba's one tag would not tell a comma from a quote. */
const tagOf = (word: Word): string => (isSpoken(word) ? word.pos : punctuationLevel(word.text) ? "pause" : "w");

/**
 * The features of the juncture after each spoken word, the ends of sentences aside. Punctuation counts as a word, so
 * the right word may be a comma. With `syntax` the words must have a tree; without, each word is its own constituent.
 * Gbipos is left at 0 for `fillGbipos` to fill.
 */
export function extractSites(words: readonly Word[], syntax: boolean, reading: SrlReading = "rest"): Site[] {
  const surroundings = syntax ? constituentsOf(words, { srl: reading }) : [];
  const [tags, groups] = [words.map(tagOf), words.map(posGroup)];
  const before = [0];
  words.forEach((word, index) => before.push(before[index]! + wordLength(word)));
  const labelled = hasAccents(words);
  const accent = (...some: number[]): string =>
    labelled ? (some.some((word) => words[word]!.accent) ? "yes" : "no") : UNKNOWN;
  const size = (start: number, end: number): number[] => [end - start, before[end]! - before[start]!];
  const sizeOf = (part: Constituent | undefined, word: number): number[] =>
    part ? [part.words, part.characters] : size(word, word + 1);

  const ranges = sentenceRanges(words);
  let sentence = 0;
  return juncturesOf(words).flatMap(({ left, right: nextSpoken, offset }) => {
    while (left >= ranges[sentence]![1]) sentence++;
    const [start, end] = ranges[sentence]!;
    if (nextSpoken >= end) return [];
    const right = left + 1;
    const { sbs, sll, srl } = surroundings[left] ?? {};
    const row: Row = [];
    for (let word = left - 1; word <= right + 1; word++) {
      if (word < start || word >= end) row.push(NONE, NONE);
      else row.push(tags[word]!, groups[word]!);
    }
    for (const part of [sbs, sll, srl]) row.push(part?.function ?? NONE, part?.category ?? NONE);
    row.push(...size(start, end), ...size(start, right), ...size(right, end));
    row.push(...sizeOf(sll, left), ...sizeOf(srl, right));
    row.push(accent(left), accent(right), accent(left, right), words[left]!.text, words[right]!.text, 0);
    return [{ offset, row }];
  });
}
