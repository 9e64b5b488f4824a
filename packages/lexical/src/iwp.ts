import type { Break, Utterance, Word } from "@yunlu/core";
import { alignBreaks } from "./junctures.ts";
import { isSpoken, type Segmented, wordLength } from "./words.ts";

/** The spoken words, grouped into prosodic words. A pause mark ends a group; a break inside a word does not. */
export function groupWords(words: readonly Word[], breaks: readonly Break[]): Word[][] {
  const first = words.find(isSpoken);
  if (!first) return [];
  const { junctures, levels } = alignBreaks(words, breaks);
  const groups = [[first]];
  junctures.forEach(({ right, pause }, index) => {
    if (pause || levels[index]) groups.push([]);
    groups.at(-1)!.push(words[right]!);
  });
  return groups;
}

/** A word's place in its prosodic word: 0 alone, 1 first, 2 in the middle, 3 last. */
export type IwpPosition = 0 | 1 | 2 | 3;

export function iwpPosition(index: number, groupSize: number): IwpPosition {
  return groupSize === 1 ? 0 : index === 0 ? 1 : index < groupSize - 1 ? 2 : 3;
}

type Occurrences = [alone: number, first: number, middle: number, last: number];

/** Occurrences by word and by POS, as JSON. */
export interface IwpCounts {
  words: [string, Occurrences][];
  tags: [string, Occurrences][];
}

/** Longer words hardly ever join, so they have no IWP. */
const isShort = (word: Word): boolean => wordLength(word) <= 2;

export function countIwp(utterances: readonly Segmented<Utterance>[]): IwpCounts {
  const [words, tags] = [new Map<string, Occurrences>(), new Map<string, Occurrences>()];
  const count = (table: Map<string, Occurrences>, key: string, position: IwpPosition): void => {
    if (!table.has(key)) table.set(key, [0, 0, 0, 0]);
    table.get(key)![position]++;
  };
  for (const utterance of utterances) {
    for (const group of groupWords(utterance.words, utterance.breaks)) {
      group.forEach((word, index) => {
        if (!isShort(word)) return;
        count(words, word.text, iwpPosition(index, group.length));
        count(tags, word.pos, iwpPosition(index, group.length));
      });
    }
  }
  return { words: [...words], tags: [...tags] };
}

/** IWP(w, 1), IWP(w, 2) and IWP(w, 3). IWP0 is first + middle; IWP1 is middle + last. */
export interface Iwp {
  first: number;
  middle: number;
  last: number;
}

const NEVER: Iwp = { first: 0, middle: 0, last: 0 };

function shares(counts: Occurrences | undefined, without?: IwpPosition): Iwp | undefined {
  if (!counts) return undefined;
  const total = counts[0] + counts[1] + counts[2] + counts[3] - Number(without !== undefined);
  const share = (position: IwpPosition): number => (counts[position] - Number(position === without)) / total;
  return total > 0 ? { first: share(1), middle: share(2), last: share(3) } : undefined;
}

/** In-word probabilities (Dong, Tao and Xu 2005): how often a word stands at each place of a longer prosodic word. */
export class IwpTable {
  readonly #words: Map<string, Occurrences>;
  readonly #tags: Map<string, Occurrences>;

  constructor({ words, tags }: IwpCounts) {
    this.#words = new Map(words);
    this.#tags = new Map(tags);
  }

  /** Formulas 3 to 5. Undefined for a word that was not counted. */
  ofWord(text: string): Iwp | undefined {
    return shares(this.#words.get(text));
  }

  /**
   * Formula 6: λ · the word's value + (1 − λ) · its POS's value, where what was never seen has 0. For a word of the
   * counted corpus, `without` is its own position there, which is then left out so that its label does not leak.
   */
  smoothed(word: Word, lambda: number, without?: IwpPosition): Iwp {
    const counts = this.#words.get(word.text);
    if (!counts && !isShort(word)) return NEVER;
    const tag = shares(this.#tags.get(word.pos), without) ?? NEVER;
    const own = shares(counts, without) ?? NEVER;
    const mix = (place: keyof Iwp): number => lambda * own[place] + (1 - lambda) * tag[place];
    return { first: mix("first"), middle: mix("middle"), last: mix("last") };
  }
}
