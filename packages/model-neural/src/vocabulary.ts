import { Lexicon } from "./lexicon.ts";
import { Numbering } from "./numbering.ts";

/** What has an embedding of its own, commonest first. Anything else is unknown, and gets number 0. */
export interface VocabularyLists {
  characters: readonly string[];
  /** Pairs of neighbouring characters, as `pairKey` makes them. */
  pairs: ArrayLike<number>;
  /** A plain list goes with an outside segmenter. */
  words: readonly string[] | Lexicon;
  tags: readonly string[];
}

/** One number for two character numbers, small enough for engines to keep it an integer. */
export const pairKey = (first: number, second: number): number => first * 32768 + second;

export class Vocabulary {
  readonly lists: VocabularyLists;
  readonly characters: Numbering<string>;
  readonly pairs: Numbering<number>;
  readonly words: Numbering<string> | Lexicon;
  readonly lexicon: Lexicon | undefined;
  readonly tags: Numbering<string>;

  constructor(lists: VocabularyLists) {
    this.lists = lists;
    this.characters = new Numbering(lists.characters);
    this.pairs = new Numbering(lists.pairs);
    this.lexicon = lists.words instanceof Lexicon ? lists.words : undefined;
    this.words = lists.words instanceof Lexicon ? lists.words : new Numbering(lists.words);
    this.tags = new Numbering(lists.tags);
  }
}
