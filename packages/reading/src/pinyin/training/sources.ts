import type { DataSource } from "@yunlu/core";

/** A word or a character, and its readings with tone digits. */
export type Phrase = readonly [text: string, syllables: readonly string[]];

/** A line such as `还 huan2: ~钱 归~`, in which ~ stands for the character. */
export interface Entry {
  /** A character, or a keyword such as "light". */
  head: string;
  /** Empty after a keyword. */
  reading: string;
  /** The number before the colon, if there is one. */
  count: number | undefined;
  items: string[];
}

export interface DictionarySources {
  /** Every known reading of each character, the commonest first. */
  characters: readonly Phrase[];
  /** The readings of today's standard, for the characters that it covers. */
  standard: readonly Phrase[];
  /** One reading for each common character. */
  commonest: readonly Phrase[];
  /** Traditional and variant characters, and their simplified forms. */
  simplified: ReadonlyMap<string, string>;
  /** The dictionary that is trusted first. A word may come more than once. */
  phrases: readonly Phrase[];
  /** For the words that it lacks, and for rival readings. */
  morePhrases: readonly Phrase[];
  counts: readonly { word: string; count: number; tag: string }[];
  /** Corrections and additions, which have the last word; data/pinyin/README.md has the keywords. */
  corrections: readonly Entry[];
}

/** A text in which some characters' readings before sandhi are known. */
export interface Labelled {
  text: string;
  /** By UTF-16 offset; "r5" for a 儿 that joins the syllable before it. */
  labels: ReadonlyMap<number, string>;
}

/** A text with all its syllables as they were spoken. */
export interface Transcribed {
  text: string;
  /** One for each Han character; "" for a 儿 that joins the syllable before it. */
  syllables: readonly string[];
  breaks: readonly { offset: number; level: number }[];
}

export interface PinyinData {
  dictionary: DictionarySources;
  /** Passages without labels. */
  text: readonly string[];
  /** Words whose contexts in `text` would suit a character in one reading, and how many contexts to take. */
  standIns: readonly Entry[];
  /** Their labels keep the tones that speech loses. */
  labelled: readonly Labelled[];
  /** Fragments, whose labels have a 5 wherever the tone is lost. */
  phrases: readonly Labelled[];
  transcribed: readonly Transcribed[];
  sources: DataSource[];
}
