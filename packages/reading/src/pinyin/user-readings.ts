// Puts the user's readings on a line, before anything is chosen.
import { MERGED, parsePhoneme } from "../readings/spelling.ts";
import type { WordReadings } from "../readings/word-readings.ts";
import { BY_USER, type Line, MARGIN, RARE, type Span, symbolOfEntry, unitAt } from "./line.ts";
import { type Dictionary, slotOf } from "./tables.ts";

export interface GivenReading extends Span {
  /** For the Han characters of the span, in any spelling that `parsePhoneme` takes. */
  pinyin: string;
}

interface Entry {
  word: string;
  keys: number[];
  syllables: readonly string[];
}

/** Entries by the key of their first character. */
type Index = Map<number, Entry[]>;

function fix(line: Line, at: number, syllable: string): void {
  line.fixed[at] = BY_USER;
  line.light[at] = Number(syllable === MERGED);
  line.readings[at] = syllable === MERGED ? "er2" : syllable;
}

/** The same for both scripts. Rare characters share a symbol, so they go by their code points. */
const keyOf = (symbol: number, code: number): number => (symbol === RARE ? -code : symbol);
const keyAt = (line: Line, at: number): number => keyOf(line.symbols[at]!, line.text.codePointAt(line.starts[at]!)!);

export class UserReadings {
  private readonly dictionary: Dictionary;
  private readonly indexes = new WeakMap<WordReadings["words"], Index>();

  constructor(dictionary: Dictionary) {
    this.dictionary = dictionary;
  }

  /** From the left, the longest word wins; of equals, the one in the text's own script, and then the later readings. */
  applyWords(line: Line, readings: WordReadings): void {
    const indexes: Index[] = [];
    for (let layer: WordReadings | undefined = readings; layer; layer = layer.base) indexes.push(this.indexOf(layer));
    for (let at = MARGIN; at < line.end; at++) {
      let best: Entry | undefined;
      let bestRank = 0;
      for (const index of indexes) {
        for (const entry of index.get(keyAt(line, at)) ?? []) {
          if (!entry.keys.every((key, place) => key === keyAt(line, at + place))) continue;
          const isLiteral = line.text.startsWith(entry.word, line.starts[at]);
          // One character matches only itself: a reading for 發 is none for 髮.
          const rank = isLiteral || entry.keys.length > 1 ? 2 * entry.keys.length + Number(isLiteral) : 0;
          if (rank > bestRank) [best, bestRank] = [entry, rank];
        }
      }
      if (!best) continue;
      best.syllables.forEach((syllable, place) => fix(line, at + place, syllable));
      at += best.keys.length - 1;
    }
  }

  applyGiven(line: Line, { start, end, pinyin }: GivenReading): void {
    const units: number[] = [];
    for (let at = unitAt(line, start); at < line.end && line.ends[at]! <= end; at++)
      if (line.symbols[at]! >= RARE) units.push(at);
    const characters = units.map((at) => line.text.slice(line.starts[at], line.ends[at])).join("");
    parsePhoneme(pinyin, characters || line.text.slice(start, end)).forEach((syllable, place) => {
      if (place < units.length) fix(line, units[place]!, syllable);
    });
  }

  private indexOf({ words }: WordReadings): Index {
    let index = this.indexes.get(words);
    if (index) return index;
    index = new Map();
    for (const [word, syllables] of words) {
      const keys = [...word].map((character) => {
        const code = character.codePointAt(0)!;
        return keyOf(symbolOfEntry(this.dictionary, this.dictionary.slots[slotOf(code)] ?? 0), code);
      });
      if (!index.has(keys[0]!)) index.set(keys[0]!, []);
      index.get(keys[0]!)!.push({ word, keys, syllables });
    }
    this.indexes.set(words, index);
    return index;
  }
}
