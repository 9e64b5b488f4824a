// The few characters and parts of speech that the rules name, as the symbols of one dictionary.
import { type CueName, CUES } from "./cues.ts";
import { FIRST_HAN, type Line, symbolOfEntry } from "./line.ts";
import { type Dictionary, slotOf } from "./tables.ts";

export class Grammar {
  readonly dictionary: Dictionary;
  readonly yi: number;
  readonly bu: number;
  readonly er: number;
  private readonly spellings = new Map<CueName, number[][]>();

  constructor(dictionary: Dictionary) {
    this.dictionary = dictionary;
    [this.yi, this.bu, this.er] = this.symbolsOf("一不儿") as [number, number, number];
  }

  symbolsOf(word: string): number[] {
    return [...word].map((character) => {
      const symbol = symbolOfEntry(this.dictionary, this.dictionary.slots[slotOf(character.codePointAt(0)!)] ?? 0);
      return symbol < FIRST_HAN ? -1 : symbol;
    });
  }

  /** Whether one of the cue's words starts at the unit, in either script. */
  startsWith(line: Line, at: number, cue: CueName): boolean {
    return this.spell(cue).some((word) => word.every((symbol, index) => line.symbols[at + index] === symbol));
  }

  /** Whether one of them ends just before the unit. */
  follows(line: Line, at: number, cue: CueName): boolean {
    return this.spell(cue).some((word) =>
      word.every((symbol, index) => line.symbols[at - word.length + index] === symbol),
    );
  }

  /** The first letter of a word's tag: v for verbs, n for nouns, a for adjectives, r for pronouns, d for adverbs. */
  classOf(node: number): string {
    return this.dictionary.tagNames[this.dictionary.tags[node]!]![0]!;
  }

  private spell(cue: CueName): number[][] {
    let spelt = this.spellings.get(cue);
    if (!spelt) this.spellings.set(cue, (spelt = CUES[cue].words.split(" ").map((word) => this.symbolsOf(word))));
    return spelt;
  }
}
