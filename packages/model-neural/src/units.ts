import { gapOffsets, isHan, type Word } from "@yunlu/core";
import { MARK, markOf, quoteOf } from "./marks.ts";
import { pairKey, type Vocabulary } from "./vocabulary.ts";

/**
 * The network reads units, which stand for syllables: one for each Han character, and a few for a number or a foreign
 * word. Punctuation is not a unit but a property of the unit before it. Units are stored as rows of these fields.
 */
export const FIELD = { character: 0, pair: 1, word: 2, tag: 3, place: 4, mark: 5, quote: 6 } as const;
export const FIELDS = 7;
export type Units = Uint16Array;

export const unitCount = (units: Units): number => units.length / FIELDS;
export const sliceUnits = (units: Units, start: number, end: number): Units =>
  units.subarray(start * FIELDS, end * FIELDS);
export const markAt = (units: Units, unit: number): number => units[unit * FIELDS + FIELD.mark]!;

const LONGEST_WORD = 6;
/** A place is a word length up to `LONGEST_WORD`, times 4, plus alone (0), first (1), inner (2) or last (3). */
export const PLACES = 4 * (LONGEST_WORD + 1);

export const edgeOf = (index: number, length: number): number =>
  length === 1 ? 0 : index === 0 ? 1 : index < length - 1 ? 2 : 3;

export const placeOf = (index: number, length: number): number =>
  4 * Math.min(length, LONGEST_WORD) + edgeOf(index, length);

/** One unit before it is numbered. */
export interface Syllable {
  /** The character, or "0", "a" or "A" in a number, a foreign word or an acronym. */
  symbol: string;
  word: Word;
  /** Its position in the word, and the word's length, in units. */
  index: number;
  length: number;
  /** The gap after it, counted as `gapOffsets` does; -1 inside a number or a foreign word, where no break may stand. */
  gap: number;
  /** What stands between it and the next spoken character. */
  after: string;
}

const SPOKEN = /[\p{L}\p{N}]/u;

/** The symbol of a word without Han characters, and roughly its number of syllables. */
function foreignSyllables(word: string, spoken: number): [string, number] {
  if (/^\p{N}/u.test(word)) return ["0", Math.min(spoken, LONGEST_WORD)];
  if (spoken <= 5 && !/\p{Ll}/u.test(word)) return ["A", spoken];
  return ["a", Math.min(Math.ceil(spoken / 3), 4)];
}

/** Cuts a text into syllables. `words` are in order, and cover its spoken characters. */
export function syllablesOf(text: string, words: readonly Word[], offsets = gapOffsets(text)): Syllable[] {
  const startOf = (gap: number): number => {
    const from = gap ? offsets[gap - 1]! : 0;
    if (gap === offsets.length) return text.length;
    return offsets[gap]! - from === 1 ? from : from + text.slice(from, offsets[gap]).search(SPOKEN);
  };
  const syllables: Syllable[] = [];
  for (let gap = 0, next = 0, start = startOf(0); gap < offsets.length;) {
    while (next < words.length && words[next]!.start <= start) next++;
    const word = words[next - 1] ?? { text: "", start, pos: "" };
    const limit = words[next]?.start ?? text.length;
    const first = gap;
    const han = isHan(text, start);
    const base = syllables.length;
    do {
      const symbol = han ? text.slice(start, offsets[gap]) : "";
      start = startOf(gap + 1);
      if (han)
        syllables.push({ symbol, word, index: gap - first, length: 0, gap, after: text.slice(offsets[gap], start) });
      gap++;
    } while (gap < offsets.length && start < limit && isHan(text, start) === han);
    if (!han) {
      const [symbol, length] = foreignSyllables(word.text, gap - first);
      for (let index = 0; index < length - 1; index++)
        syllables.push({ symbol, word, index, length, gap: -1, after: "" });
      syllables.push({
        symbol,
        word,
        index: length - 1,
        length,
        gap: gap - 1,
        after: text.slice(offsets[gap - 1], start),
      });
    }
    for (let at = base; at < syllables.length; at++) syllables[at]!.length = syllables.length - base;
  }
  return syllables;
}

/** Numbers the syllables. A pair reaches across punctuation, so that it does not give away a mark that was removed. */
export function unitsOf(syllables: readonly Syllable[], vocabulary: Vocabulary): Units {
  const units = new Uint16Array(syllables.length * FIELDS);
  let wordNumber = 0;
  let tagNumber = 0;
  for (let unit = 0, at = 0; unit < syllables.length; unit++, at += FIELDS) {
    const { symbol, word, index, length, after } = syllables[unit]!;
    if (index === 0) {
      wordNumber = vocabulary.words.numberOf(word.text);
      tagNumber = vocabulary.tags.numberOf(word.pos);
    }
    const character = vocabulary.characters.numberOf(symbol);
    if (unit) units[at - FIELDS + FIELD.pair] = vocabulary.pairs.numberOf(pairKey(units[at - FIELDS]!, character));
    units[at + FIELD.character] = character;
    units[at + FIELD.word] = wordNumber;
    units[at + FIELD.tag] = tagNumber;
    units[at + FIELD.place] = placeOf(index, length);
    if (!after) continue;
    units[at + FIELD.mark] = markOf(after);
    units[at + FIELD.quote] = quoteOf(after);
  }
  return units;
}

/** The [start, end) of each sentence, in units. */
export function sentenceSpans(units: Units): [number, number][] {
  const spans: [number, number][] = [];
  const count = unitCount(units);
  for (let start = 0, end = 1; end <= count; end++) {
    if (end < count && markAt(units, end - 1) < MARK.stop) continue;
    spans.push([start, end]);
    start = end;
  }
  return spans;
}

export function hasMarks(units: Units): boolean {
  for (let at = FIELD.mark; at < units.length; at += FIELDS) if (units[at]) return true;
  return false;
}
