import type { FeatureValue } from "@yunlu/model-cart";
import { FUNCTIONS, POS_GROUPS } from "@yunlu/syntax";

/** One thing that a template or a tree may ask about a juncture. */
export interface FeatureInfo {
  name: string;
  /** How a rule's sentence refers to it. */
  phrase: string;
  /** For a number: the thresholds that are tried, ascending. */
  ladder?: readonly number[];
  /** For a category with a closed set of values: that set. */
  values?: readonly string[];
  /** Accents may be missing from a corpus. Words, and `Acc`, serve the templates and are not among the paper's 20. */
  accent?: boolean;
  templatesOnly?: boolean;
}

/** The value past a sentence's edge, and of syntax without a parser. */
export const NONE = "none";
/** The accent of a word in a sentence that has no accent labels. No rule asks for it. */
export const UNKNOWN = "unknown";

const LENGTHS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 20, 24, 32, 48];
const PROBABILITIES = Array.from({ length: 20 }, (_, step) => step / 20);
const WINDOW = ["the word before the left word", "the left word", "the right word", "the word after the right word"];
const CONSTITUENTS = { Sbs: "the enclosing constituent", Sll: "the left constituent", Srl: "the right constituent" };
const SIZES = {
  Lt: "the sentence's length",
  Ls: "the distance from the start",
  Le: "the distance to the end",
  Lll: "the left constituent's size",
  Lrl: "the right constituent's size",
};
const accent = { values: ["yes", "no"], accent: true };

/** A row holds one value for each of these, in this order. */
export const FEATURES: readonly FeatureInfo[] = [
  ...WINDOW.flatMap((word, index) => [
    { name: `Pos${index + 1}`, phrase: `the POS of ${word}` },
    { name: `Pos${index + 1}.group`, phrase: `the POS group of ${word}`, values: [...POS_GROUPS, NONE] },
  ]),
  ...Object.entries(CONSTITUENTS).flatMap(([name, phrase]) => [
    { name: `${name}.function`, phrase: `${phrase}'s function`, values: [...FUNCTIONS, NONE] },
    { name: `${name}.category`, phrase: `${phrase}'s category`, values: [...POS_GROUPS, NONE] },
  ]),
  ...Object.entries(SIZES).flatMap(([name, phrase]) => [
    { name: `${name}w`, phrase: `${phrase} in words`, ladder: LENGTHS },
    { name: `${name}c`, phrase: `${phrase} in characters`, ladder: LENGTHS },
  ]),
  { name: "Acc1", phrase: "the left word", ...accent },
  { name: "Acc2", phrase: "the right word", ...accent },
  { name: "Acc", phrase: "either word", ...accent, templatesOnly: true },
  { name: "Word1", phrase: "the left word", templatesOnly: true },
  { name: "Word2", phrase: "the right word", templatesOnly: true },
  { name: "Gbipos", phrase: "the boundary rate of the POS pair", ladder: PROBABILITIES },
];

export type Row = FeatureValue[];

const COLUMNS = new Map(FEATURES.map(({ name }, column) => [name, column]));

/** A feature's place in a row; -1 if there is no such feature. */
export function columnOf(name: string): number {
  return COLUMNS.get(name) ?? -1;
}

export function featureNamed(name: string): FeatureInfo {
  return FEATURES[columnOf(name)]!;
}
