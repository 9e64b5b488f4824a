import type { Random, Segmenter, Word } from "@yunlu/core";
import type { Forgets } from "../lexicon.ts";
import { GIVEN_NAME_CHARACTERS, KNOWN_NAMES, NEVER_IN_NAMES, PREFIXES, SUFFIXES, SURNAMES } from "./word-parts.ts";

const CONTENT = /^(?:n|nz|vn|v|a|new)$/;
const HAN = /^[\u4e00-\u9fff]+$/;
/** How many texts lend their words. */
const SAMPLE = 20_000;
/** The cost in the word list of a word that comes about once in 100,000. */
const RARE = 92;

const pick = <T>(items: ArrayLike<T>, random: Random): T => items[Math.floor(random() * items.length)]!;

const isName = ({ text, pos }: Word): boolean =>
  pos.startsWith("nr") && (KNOWN_NAMES.includes(text) || (text.length === 3 && SURNAMES.includes(text[0]!)));

/** Has the word list lack a share of its rare words, so that real words arrive in pieces as new ones will. */
export const forgetting =
  (share: number, random: Random): Forgets =>
  (length, cost) =>
    length > 1 && length < 4 && cost >= RARE && random() < share;

/** Puts a known name in place of the first "he" or "she", since text seldom names people as talk does. */
export function withKnownName(text: string, random: Random): string {
  return text.replace(/(?<![其吉利排])[他她](?![们人俩乡妈国])/, () => pick(KNOWN_NAMES, random));
}

/** Swaps made-up names and terms for real ones of the same length, so that the breaks around them still hold. */
export class WordSwapper {
  readonly #segmenter: Segmenter;
  /** Distinct content words of two characters, by tag. */
  readonly #words = new Map<string, string[]>();
  readonly #all: string[];

  constructor(texts: readonly string[], segmenter: Segmenter) {
    this.#segmenter = segmenter;
    const tags = new Map<string, string>();
    for (const text of texts.slice(0, SAMPLE))
      for (const { text: word, pos } of segmenter.segment(text))
        if (word.length === 2 && CONTENT.test(pos) && HAN.test(word) && !NEVER_IN_NAMES.test(word)) tags.set(word, pos);
    for (const [word, pos] of tags) (this.#words.get(pos) ?? this.#words.set(pos, []).get(pos)!).push(word);
    this.#all = tags.size ? [...tags.keys()] : ["平安"];
  }

  /** Every name and about one term, where `isWhole` says that no break stands between two offsets. */
  swap(text: string, isWhole: (start: number, end: number) => boolean, random: Random): string {
    const words = this.#segmenter
      .segment(text)
      .filter((word) => HAN.test(word.text) && isWhole(word.start, word.start + word.text.length));
    const terms = words.filter(({ text: { length }, pos }) => (length === 2 || length === 3) && CONTENT.test(pos));
    // Terms of three characters are few, and the harder to keep whole.
    const long = terms.filter((word) => word.text.length === 3 && word.pos !== "v");
    const term = random() < 0.7 ? pick(long.length && random() < 0.7 ? long : terms, random) : undefined;
    for (const word of words) {
      const made = isName(word) ? this.#name(word.text.length, random) : word === term && this.#term(word, random);
      if (made) text = text.slice(0, word.start) + made + text.slice(word.start + made.length);
    }
    return text;
  }

  #name(length: number, random: Random): string {
    const surname = SURNAMES[Math.floor(random() ** 1.4 * SURNAMES.length)]!;
    const character = (): string => pick(random() < 0.85 ? GIVEN_NAME_CHARACTERS : pick(this.#all, random), random);
    if (length === 2) return (random() < 0.7 ? surname : character()) + character();
    return surname + (random() < 0.06 ? pick(this.#all, random) : character() + character());
  }

  #term({ text, pos }: Word, random: Random): string {
    const alike = this.#words.get(pos) ?? this.#all;
    const spliced = pick(alike, random)[0]! + pick(alike, random)[1]!;
    if (text.length === 2) return spliced;
    const stem = random() < 0.2 ? spliced : pick(this.#all, random);
    return random() < 0.78 ? stem + pick(SUFFIXES, random) : pick(PREFIXES, random) + stem;
  }
}
