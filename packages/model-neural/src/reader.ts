import { gapOffsets, isCommonHan, type Segmenter } from "@yunlu/core";
import type { Forgets, Lexicon } from "./lexicon.ts";
import { markOf, quoteOf } from "./marks.ts";
import { FIELD, FIELDS, placeOf, syllablesOf, type Units, unitsOf } from "./units.ts";
import { pairKey, type Vocabulary } from "./vocabulary.ts";

export interface Reading {
  units: Units;
  /** The offset of the gap after each unit; -1 inside a number or a foreign word. */
  ends: Int32Array;
}

/** ASCII and Chinese punctuation and white space, of which none is spoken. */
const SIGNS = /^[\s!-/:-@[-`{-~·‐-‧、。〈-】〔-〟！-／：-＠［-｀｛-･]*$/;
/** Pieces of the trie's path are this long at most, as in the general segmenter. */
const LONGEST_RUN = 4096;

/** Turns text into the network's units. */
export class Reader {
  readonly vocabulary: Vocabulary;
  readonly segmenter: Segmenter;

  /** `segmenter` is the vocabulary's own word list, if it has one. */
  constructor(vocabulary: Vocabulary, segmenter: Segmenter) {
    this.vocabulary = vocabulary;
    this.segmenter = segmenter;
  }

  read(text: string, forgets?: Forgets): Reading {
    const { lexicon } = this.vocabulary;
    return (lexicon && this.#readHan(text, lexicon, forgets)) ?? this.readAnything(text);
  }

  readAnything(text: string): Reading {
    const offsets = gapOffsets(text);
    const syllables = syllablesOf(text, this.segmenter.segment(text), offsets);
    return {
      units: unitsOf(syllables, this.vocabulary),
      ends: Int32Array.from(syllables, ({ gap }) => offsets[gap] ?? -1),
    };
  }

  /** The same result without an object for each character, or undefined if the text is not just Han and punctuation. */
  #readHan(text: string, lexicon: Lexicon, forgets: Forgets | undefined): Reading | undefined {
    const { characters, pairs } = this.vocabulary;
    let count = 0;
    for (let at = 0; at < text.length; at++) if (isCommonHan(text.charCodeAt(at))) count++;
    const [units, ends] = [new Uint16Array(count * FIELDS), new Int32Array(count)];
    for (let at = 0, unit = 0, row = 0; at < text.length;) {
      const start = at;
      while (at < text.length && isCommonHan(text.charCodeAt(at))) at++;
      if (at - start > LONGEST_RUN) return undefined;
      const path = lexicon.cut(text, start, at, forgets);
      for (let offset = start; offset < at;) {
        const length = path[3 * (offset - start) + 1]!;
        const node = path[3 * (offset - start) + 2]!;
        for (let index = 0; index < length; index++, row += FIELDS) {
          const character = characters.numberOfKey(text.charCodeAt(offset));
          if (row) units[row - FIELDS + FIELD.pair] = pairs.numberOfKey(pairKey(units[row - FIELDS]!, character));
          units[row + FIELD.character] = character;
          units[row + FIELD.word] = lexicon.numberAt(node);
          units[row + FIELD.tag] = lexicon.tagAt(node);
          units[row + FIELD.place] = placeOf(index, length);
          ends[unit++] = ++offset;
        }
      }
      const runEnd = at;
      while (at < text.length && !isCommonHan(text.charCodeAt(at))) at++;
      const after = text.slice(runEnd, at);
      if (!SIGNS.test(after)) return undefined;
      if (!row || !after) continue;
      units[row - FIELDS + FIELD.mark] = markOf(after);
      units[row - FIELDS + FIELD.quote] = quoteOf(after);
    }
    return { units, ends };
  }
}
