import { InputError } from "@yunlu/core";
import { type WordList, wordList } from "./text/word-list.ts";
import type { StreamOptions } from "./types.ts";

/** The options, checked and with their defaults. */
export interface Settings {
  keep: readonly WordList[];
  marks: boolean;
  pauses: number;
  longestPhrase: number;
  maxLength: number;
  clauses: boolean;
}

export const DEFAULTS: Settings = {
  keep: [],
  marks: false,
  pauses: 0,
  // About 1 phrase in 5,000 is longer in the Baker corpus.
  longestPhrase: 18,
  maxLength: 100,
  clauses: false,
};

function check(name: string, value: unknown, valid: boolean, wanted: string): void {
  if (valid) return;
  throw new InputError(`${name} must be ${wanted}, not ${typeof value === "string" ? `"${value}"` : String(value)}`);
}

const isCount = (value: number, least: number): boolean =>
  (Number.isInteger(value) || value === Infinity) && value >= least;

/** Options replace what `base` has, except that word lists add up. */
export function resolveSettings(base: Settings, options: StreamOptions | undefined): Settings {
  if (!options) return base;
  const { keepTogether = [], marks = base.marks, pauses = base.pauses, clauses = base.clauses } = options;
  const { longestPhrase = base.longestPhrase, maxLength = base.maxLength } = options;
  const isList = Array.isArray(keepTogether) && keepTogether.every((word) => typeof word === "string");
  check("keepTogether", keepTogether, isList, "an array of strings");
  check("pauses", pauses, typeof pauses === "number" && Math.abs(pauses) <= 1, "a number from -1 to 1");
  check("longestPhrase", longestPhrase, isCount(longestPhrase, 4), "a whole number of at least 4");
  // Two UTF-16 units hold any one character.
  check("maxLength", maxLength, isCount(maxLength, 2), "a whole number of at least 2");
  const keep = keepTogether.length > 0 ? [...base.keep, wordList(keepTogether)] : base.keep;
  return { keep, marks, pauses, longestPhrase, maxLength, clauses };
}

export function checkText(text: unknown, what = "the text"): asserts text is string {
  if (typeof text === "string") return;
  const found = text === null || text === undefined ? String(text) : (text.constructor?.name ?? typeof text);
  throw new InputError(`${what} must be a string, not ${found}`);
}
