import { punctuationLevel, type Word } from "@yunlu/core";
import { hashText } from "./perceptron.ts";
import { posGroup } from "./tags.ts";

/** What the features know of a word: its text, tag, first character and last character. */
const TRAITS = ["w", "t", "f", "e"] as const;

/** One sentence as numbers. */
export interface Tokens {
  length: number;
  /** [length × TRAITS] hashes. */
  traits: Int32Array;
  /** [length + 1] the pause marks, and the verbs, before each word. */
  pausesBefore: Int32Array;
  verbsBefore: Int32Array;
  /** [length + 1] what stands between each word and the next pause mark: 1 for a verb, 2 for 的, 4 if no mark follows. */
  ahead: Int32Array;
}

/** Treebanks and running text differ in the width of their marks, the shape of their quotes and their digits. */
function canonical(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/^[.!?]$/, "。")
    .replace(/[“”「」『』‘’]/, '"')
    .replace(/\d+/g, "0");
}

export function encodeTokens(words: readonly Word[]): Tokens {
  const { length } = words;
  const traits = new Int32Array(length * TRAITS.length);
  const pausesBefore = new Int32Array(length + 1);
  const verbsBefore = new Int32Array(length + 1);
  words.forEach((word, index) => {
    const text = canonical(word.text);
    const group = posGroup(word);
    const isMark = group === "punctuation";
    traits.set([text, isMark ? text : word.pos, text.slice(0, 1), text.slice(-1)].map(hashText), index * TRAITS.length);
    pausesBefore[index + 1] = pausesBefore[index]! + Number(isMark && text !== "、" && punctuationLevel(text) === 3);
    verbsBefore[index + 1] = verbsBefore[index]! + Number(group === "verb");
  });
  const ahead = new Int32Array(length + 1).fill(4);
  for (let index = length - 1; index >= 0; index--) {
    const own = verbsBefore[index + 1]! - verbsBefore[index]! + (words[index]!.text === "的" ? 2 : 0);
    ahead[index] = pausesBefore[index + 1]! > pausesBefore[index]! ? 0 : ahead[index + 1]! | own;
  }
  return { length, traits, pausesBefore, verbsBefore, ahead };
}

/** The names of the atoms that `fillTraits` writes, such as "s0.w". */
export function traitAtoms(places: string): string[] {
  return places.split(" ").flatMap((place) => TRAITS.map((trait) => `${place}.${trait}`));
}

/** Writes the traits of some words, zeros for a place that holds none, and returns the number of atoms written. */
export function fillTraits(atoms: Int32Array, { length, traits }: Tokens, words: readonly number[]): number {
  let atom = 0;
  for (const word of words) {
    const present = word >= 0 && word < length;
    for (let trait = 0; trait < TRAITS.length; trait++)
      atoms[atom++] = present ? traits[word * TRAITS.length + trait]! : 0;
  }
  return atom;
}

/** A distance in words: exact up to 4, then in two bands. */
export function distanceBand(distance: number): number {
  return distance < 5 ? distance : distance < 10 ? 5 : 6;
}

/** How many of something, up to 2, stand strictly between two words, given its running count. */
export function countBetween(before: Int32Array, left: number, right: number): number {
  return left < 0 ? -1 : Math.min(before[right]! - before[left + 1]!, 2);
}
