/** What has an embedding of its own, commonest first. Anything else is unknown, and gets number 0. */
export interface VocabularyLists {
  characters: readonly string[];
  /** Pairs of neighbouring characters, as `pairKey` makes them. */
  pairs: readonly number[];
  words: readonly string[];
  tags: readonly string[];
}

/** One number for two character numbers, small enough for engines to keep it an integer. */
export const pairKey = (first: number, second: number): number => first * 32768 + second;

function numbered<T>(items: readonly T[]): Map<T, number> {
  const numbers = new Map<T, number>();
  for (let index = 0; index < items.length; index++) numbers.set(items[index]!, index + 1);
  return numbers;
}

export class Vocabulary {
  readonly lists: VocabularyLists;
  readonly characters: Map<string, number>;
  readonly pairs: Map<number, number>;
  readonly words: Map<string, number>;
  readonly tags: Map<string, number>;

  constructor(lists: VocabularyLists) {
    this.lists = lists;
    this.characters = numbered(lists.characters);
    this.pairs = numbered(lists.pairs);
    this.words = numbered(lists.words);
    this.tags = numbered(lists.tags);
  }
}
