// Merges the dictionaries, the counts and the corrections into one list of words.
import { InputError } from "@yunlu/core";
import { lettersOf, NEUTRAL, toneOf } from "../../readings/syllables.ts";
import { FULL, LIGHT, listedCandidate, listedLightness, listing, SOMETIMES_LIGHT } from "../tables.ts";
import type { Characters } from "./characters.ts";
import type { DictionarySources, Entry, Phrase } from "./sources.ts";

export interface Word {
  symbols: number[];
  count: number;
  tag: string;
  /** One for each character; 0 where its reading is left to the model. */
  listings: number[];
}

/** By the string whose UTF-16 units are the word's symbols. */
export type WordList = Map<string, Word>;

/** Counts for the words that have none: a dictionary's, and a correction's. */
const [UNCOUNTED, CORRECTED] = [2, 150];
const LONGEST_WORD = 8;

function keyOf(characters: Characters, word: string): string | undefined {
  let key = "";
  for (const character of word) {
    const symbol = characters.symbolOf(character);
    if (symbol === undefined) return undefined;
    key += String.fromCharCode(symbol);
  }
  return key.length <= LONGEST_WORD ? key : undefined;
}

function wordAt(words: WordList, key: string): Word {
  let word = words.get(key);
  if (!word) {
    const symbols = key.split("").map((unit) => unit.charCodeAt(0));
    words.set(key, (word = { symbols, count: UNCOUNTED, tag: "x", listings: symbols.map(() => 0) }));
  }
  return word;
}

/** One character's listing, from its readings in the trusted dictionary and in the other. */
function merge(characters: Characters, character: string, trusted: readonly string[], more: readonly string[]): number {
  const all = [...trusted, ...more];
  const options = characters.candidates[characters.symbolOf(character)!]!;
  const candidateOf = (reading: string): number => {
    const candidate = characters.attest(character, reading);
    // A lost tone is the one that another entry of the word has.
    const full =
      options[candidate] !== reading &&
      all.find((other) => other !== reading && lettersOf(other) === lettersOf(reading));
    return full && toneOf(reading) === NEUTRAL ? characters.attest(character, full) : candidate;
  };
  const isLight = (reading: string): boolean =>
    toneOf(reading) === NEUTRAL && options[candidateOf(reading)] !== reading;
  const first = trusted.length > 0 ? trusted : more;
  const chosen = candidateOf(first.find((reading) => more.includes(reading)) ?? first[0]!);
  const rival = all.map(candidateOf).find((candidate) => candidate !== chosen) ?? chosen;
  return listing(chosen, rival, first.every(isLight) ? LIGHT : all.some(isLight) ? SOMETIMES_LIGHT : FULL);
}

function addPhrases(words: WordList, characters: Characters, { phrases, morePhrases }: DictionarySources): void {
  const grouped = new Map<string, [Phrase[], Phrase[]]>();
  [phrases, morePhrases].forEach((list, rank) => {
    for (const phrase of list) {
      const key = keyOf(characters, phrase[0]);
      if (key === undefined || key.length < 2) continue;
      if (!grouped.has(key)) grouped.set(key, [[], []]);
      grouped.get(key)![rank]!.push(phrase);
    }
  });
  for (const [key, [trusted, more]] of grouped) {
    const [text] = trusted[0] ?? more[0]!;
    const at = (list: Phrase[], place: number): string[] =>
      list.filter(([other]) => other === text).map(([, syllables]) => syllables[place]!);
    wordAt(words, key).listings = [...text].map((character, place) =>
      // The second dictionary writes erhua as a syllable of its own, so the rules know better.
      character === "儿" && place > 0 && trusted.length === 0
        ? 0
        : merge(characters, character, at(trusted, place), at(more, place)),
    );
  }
}

/** Gives a word's last, or its second, character a lightness, and the others their full tones. */
function setLightness(word: Word, place: number, lightness: number): void {
  word.listings = word.listings.map((listed, at) =>
    at === place ? (listed & 0xff) | listing(0, 0, lightness) : lightness === FULL && listed ? listed & ~0x300 : listed,
  );
}

function correct(words: WordList, characters: Characters, entries: readonly Entry[]): void {
  const corrected = new Set<string>();
  for (const { head, reading, count, items } of entries) {
    if (head === "title") continue;
    for (const item of items.filter((written) => written !== "~" && written !== "surname")) {
      const key = keyOf(characters, item.replaceAll("~", head));
      if (key === undefined) throw new InputError(`the correction "${item}" is too long or has an unknown character`);
      if (head === "none") {
        words.delete(key);
        continue;
      }
      const word = wordAt(words, key);
      if (head !== "full") word.count = count ?? Math.max(word.count, CORRECTED);
      if (head === "light") setLightness(word, key.length - 1, LIGHT);
      else if (head === "full") setLightness(word, -1, FULL);
      else if (head === "open") word.listings.fill(0);
      else if (!reading) word.tag = head;
      else if (!item.includes("~")) throw new InputError(`the correction "${item}" has no ~ for ${head}`);
      [...item].forEach((character, place) => {
        if (character !== "~") return;
        const syllable = reading === "r5" ? "er5" : reading;
        const listed = merge(characters, head, [syllable], []);
        const earlier = corrected.has(key + place) ? word.listings[place]! : listed;
        const lightness =
          listedLightness(earlier) === listedLightness(listed) ? listedLightness(listed) : SOMETIMES_LIGHT;
        word.listings[place] = listing(listedCandidate(earlier), listedCandidate(listed), lightness);
        corrected.add(key + place);
      });
    }
  }
}

/** A surname before a title, as in 曾女士, is a word with the surname's reading. */
function titledNames(corrections: readonly Entry[]): Entry[] {
  const titlesFor = (surname: Entry): string[] =>
    corrections
      .flatMap(({ head, count = 0, items }) => (head === "title" && count <= surname.count! ? items : []))
      .map((title) => (title.includes("~") ? title : `~${title}`));
  return corrections
    .filter((entry) => entry.items.includes("surname") && entry.count)
    .map((entry) => ({ ...entry, items: titlesFor(entry) }));
}

/** A new word such as 查教授 has the reading of one character. The others take theirs from the words inside it. */
function inheritListings(words: WordList): void {
  for (const [key, { listings }] of words) {
    if (!listings.includes(0) || !listings.some(Boolean)) continue;
    for (let length = key.length - 1; length >= 2; length--)
      for (let start = key.length - length; start >= 0; start--)
        words
          .get(key.slice(start, start + length))
          ?.listings.forEach((listed, at) => (listings[start + at] ||= listed));
  }
}

export function mergeWords(characters: Characters, sources: DictionarySources): WordList {
  const words: WordList = new Map();
  addPhrases(words, characters, sources);
  for (const { word: text, count, tag } of sources.counts) {
    const key = keyOf(characters, text);
    const word = key === undefined ? undefined : wordAt(words, key);
    if (word && count > word.count) Object.assign(word, { count, tag });
  }
  correct(words, characters, [...titledNames(sources.corrections), ...sources.corrections]);
  inheritListings(words);
  return words;
}
