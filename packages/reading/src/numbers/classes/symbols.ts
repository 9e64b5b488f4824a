// Numbers written as one character: ③, Ⅻ, the ₂ of CO₂.
import { digits, integer } from "../numerals.ts";
import type { Rule } from "../rule.ts";

/** The first character of each series, which counts up from 1, and the length of the series. */
const SERIES: readonly (readonly [string, number])[] = [
  ["Ⅰ", 12],
  ["ⅰ", 12],
  ["①", 20],
  ["⑴", 20],
  ["⒈", 20],
  ["❶", 10],
  ["➀", 10],
];

function sayCounter(character: string): string | undefined {
  for (const [first, length] of SERIES) {
    const value = character.charCodeAt(0) - first.charCodeAt(0) + 1;
    if (value >= 1 && value <= length) return integer(String(value));
  }
  return undefined;
}

export const SYMBOLS: readonly Rule[] = [
  // Several Roman signs in a row make one numeral, which is left alone. So is a counter that would run into a digit.
  { pattern: /(?<![Ⅰ-ⅿ])[Ⅰ-ⅻ](?![Ⅰ-ⅿ])|[①-⒛❶-➉](?!\d)/y, read: ([character]) => sayCounter(character!) },
  { pattern: /[₀-₉]+/y, read: ([lowered]) => digits(lowered!.normalize("NFKD")) },
];
