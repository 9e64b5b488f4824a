import { fold } from "./fold.ts";

/** Words to look for in folded text. */
export interface WordList {
  words: ReadonlySet<string>;
  /** For each first character, the lengths of the words that start with it, longest first. */
  lengths: ReadonlyMap<string, readonly number[]>;
  /** The length of the longest word with punctuation in it, which a stream must see whole before it cuts. */
  longestPunctuated: number;
}

const lowerCase = (text: string): string => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());

export function wordList(given: readonly string[]): WordList {
  const words = new Set(given.map((word) => lowerCase(fold(word.trim()))).filter(Boolean));
  const lengths = new Map<string, number[]>();
  let longestPunctuated = 0;
  for (const word of words) {
    const known = lengths.get(word[0]!) ?? [];
    if (!known.includes(word.length))
      lengths.set(
        word[0]!,
        [...known, word.length].sort((a, b) => b - a),
      );
    if (/\p{P}/u.test(word)) longestPunctuated = Math.max(longestPunctuated, word.length);
  }
  return { words, lengths, longestPunctuated };
}

/** Calls `found` with the longest listed word at each place where one starts; matches may overlap. */
export function findWords(folded: string, list: WordList, found: (start: number, end: number) => void): void {
  const text = lowerCase(folded);
  for (let start = 0; start < text.length; start++) {
    const length = list.lengths
      .get(text[start]!)
      ?.find((size) => start + size <= text.length && list.words.has(text.slice(start, start + size)));
    if (length) found(start, start + length);
  }
}
