import { COMMON_HAN, type MarkedText, type Random, type Segmenter, type Word } from "@yunlu/core";
import type { Forgets } from "../lexicon.ts";
import { GIVEN_NAME_CHARACTERS, KNOWN_NAMES, NEVER_IN_NAMES, PREFIXES, SUFFIXES, SURNAMES } from "./word-parts.ts";

const CONTENT = /^(?:n|nz|vn|v|a|new)$/;
const HAN = new RegExp(`^[${COMMON_HAN}]+$`);
/** How many texts lend their words. */
const SAMPLE = 20_000;
/** The cost in the word list of a word that comes about once in 100,000. */
const RARE = 92;
/** The share of made-up words that are drawn up to TRIES times, until the word list cuts one in a misleading way. */
const HARD_SHARE = 0.5;
const TRIES = 24;

/** A pronoun by itself, not in 其他, 自我 or 他们. */
const PRONOUN = /(?<![其吉利排自迷])[他她我你](?![们人俩乡妈国方校市省好])/g;
const PERSON = /^(?:[他她我你]们?|老师|妈妈|爸爸|孩子|朋友|记者|医生|大家)$/;
const NOUN = /^(?:n|vn)$/;
const PARTICLE = /[的了吗吧呢啊呀]/;

/** A longer word in the place of the text's [start, end). */
export interface Growth {
  start: number;
  end: number;
  word: string;
}

const pick = <T>(items: ArrayLike<T>, random: Random): T => items[Math.floor(random() * items.length)]!;

/** Favours the first items, the more the higher `bias` is above 1. */
const pickEarly = (items: string, bias: number, random: Random): string =>
  items[Math.floor(random() ** bias * items.length)]!;

const isName = ({ text, pos }: Word): boolean =>
  pos.startsWith("nr") && (KNOWN_NAMES.includes(text) || (text.length === 3 && SURNAMES.includes(text[0]!)));

/** Has the word list lack a share of its rare words, so that real words arrive in pieces as new ones will. */
export const forgetting =
  (share: number, random: Random): Forgets =>
  (length, cost) =>
    length > 1 && length < 4 && cost >= RARE && random() < share;

/** Puts a known name in place of a pronoun, since text seldom names people as talk does. */
export function withKnownName(text: string, random: Random): string {
  const at = pick([...text.matchAll(PRONOUN)], random)?.index;
  return at === undefined ? text : text.slice(0, at) + pick(KNOWN_NAMES, random) + text.slice(at + 1);
}

/** The new word is a prosodic word by itself, with any particle after it. The other breaks stay. */
export function grown({ text, breaks }: MarkedText, { start, end, word }: Growth): MarkedText {
  const moved = breaks
    .filter(({ offset }) => offset <= start || offset >= end)
    .map(({ offset, level }) => ({ offset: offset > start ? offset + word.length - (end - start) : offset, level }));
  const edges = [
    ...(HAN.test(text[start - 1] ?? "") ? [start] : []),
    ...(PARTICLE.test(text[end] ?? "") ? [] : [start + word.length]),
  ].filter((edge) => !moved.some(({ offset }) => offset === edge));
  return {
    text: text.slice(0, start) + word + text.slice(end),
    breaks: [...moved, ...edges.map((offset) => ({ offset, level: 1 as const }))].sort((a, b) => a.offset - b.offset),
  };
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
      const [start, end] = [word.start, word.start + word.text.length];
      const make = isName(word)
        ? () => this.#name(end - start, random)
        : word === term && (() => this.#term(word, random));
      if (make) text = text.slice(0, start) + this.#oftenHard(make, text, start, end, random) + text.slice(end);
    }
    return text;
  }

  /** A noun of two characters with a suffix added, where `endsWord` says that a break stands at an offset. */
  growNoun(text: string, endsWord: (offset: number) => boolean, random: Random): Growth | undefined {
    const nouns = this.#segmenter.segment(text).filter(({ text: word, start, pos }) => {
      if (word.length !== 2 || !NOUN.test(pos) || !HAN.test(word) || PERSON.test(word)) return false;
      return !endsWord(start + 1) && (endsWord(start + 2) || text[start + 2] === "的");
    });
    if (nouns.length === 0) return undefined;
    const { text: word, start } = pick(nouns, random);
    return { start, end: start + 2, word: word + pickEarly(SUFFIXES, 2, random) };
  }

  /** A full name in place of a word for a person. */
  growName(text: string, random: Random): Growth | undefined {
    const people = this.#segmenter.segment(text).filter((word) => PERSON.test(word.text));
    if (people.length === 0) return undefined;
    const { text: word, start } = pick(people, random);
    const end = start + word.length;
    return { start, end, word: this.#oftenHard(() => this.#name(3, random), text, start, end, random) };
  }

  /** A word for text[start, end). Real errors come where a listed word crosses its edge or takes a surname: 晚会, 宋时. */
  #oftenHard(make: () => string, text: string, start: number, end: number, random: Random): string {
    const [before, after] = [text.slice(Math.max(start - 2, 0), start), text.slice(end, end + 2)];
    // A crossed end is the rarest by chance, so half of the draws wait for that alone.
    const onlyEnd = random() < 0.5;
    const misleads = (made: string): boolean => {
      const starts = this.#segmenter.segment(`${before}${made}${after}。`).map((word) => word.start - before.length);
      const takesSurname = SURNAMES.includes(made[0]!) && !starts.includes(1) && starts.includes(2);
      return (
        !starts.includes(made.length) || (!onlyEnd && (!starts.includes(0) || (made.length === 3 && takesSurname)))
      );
    };
    let made = make();
    for (let tries = random() < HARD_SHARE ? TRIES : 1; tries > 1 && !misleads(made); tries--) made = make();
    return made;
  }

  #name(length: number, random: Random): string {
    const surname = pickEarly(SURNAMES, 1.4, random);
    const character = (): string => pick(random() < 0.85 ? GIVEN_NAME_CHARACTERS : pick(this.#all, random), random);
    if (length === 2) return (random() < 0.7 ? surname : character()) + character();
    return surname + (random() < 0.06 ? pick(this.#all, random) : character() + character());
  }

  #term({ text, pos }: Word, random: Random): string {
    const alike = this.#words.get(pos) ?? this.#all;
    const spliced = pick(alike, random)[0]! + pick(alike, random)[1]!;
    if (text.length === 2) return spliced;
    const stem = random() < 0.2 ? spliced : pick(this.#all, random);
    return random() < 0.78 ? stem + pickEarly(SUFFIXES, 2, random) : pick(PREFIXES, random) + stem;
  }
}
