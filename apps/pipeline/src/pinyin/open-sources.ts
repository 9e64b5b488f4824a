// The data that the open pinyin model may learn from. Every part of it allows commercial use.
import { COUNTED_WORDS, type OpenSource, TEXTS } from "../neural/open-sources.ts";

/** It holds the sentences of CPP's test set. */
export const CPP_TEXT = "open-text/cpp.txt";
export const PINYIN_TEXTS = TEXTS.filter(({ files }) => !files.includes(CPP_TEXT));

const source = (name: string, terms: string, ...files: string[]): OpenSource => ({ name, terms, files });

export const UNIHAN = source(
  "pinyin-data, from Unihan",
  "mozillazg, Unicode; MIT and Unicode",
  ...["pinyin", "kTGHZ2013", "kMandarin_8105"].map((name) => `pinyin/characters/${name}.txt`),
);
export const OPENCC = source("OpenCC's tables", "Carbo Kuo et al.; Apache-2.0");
export const CEDICT = source("CC-CEDICT", "MDBG and contributors; CC BY-SA", "pinyin/phrases/cc_cedict.txt");
export const PHRASE_DATA = source("phrase-pinyin-data", "mozillazg; MIT", "pinyin/phrases/pinyin.txt");
export const CPP_DEV = source("CPP dev", "Park and Lee; Apache-2.0, from Wikipedia", "pinyin/cpp/dev.sent");

/** These lie in the repository. */
export const OWN_CORRECTIONS = source(
  "yunlu's corrections",
  "model-labelled; MIT",
  "data/pinyin/characters.txt",
  "data/pinyin/words.txt",
);
export const OWN_PHRASES = source("yunlu's phrases", "model-labelled; MIT", "data/pinyin/phrases.txt");

export const OPEN_PINYIN_SOURCES: readonly OpenSource[] = [
  UNIHAN,
  OPENCC,
  CEDICT,
  PHRASE_DATA,
  COUNTED_WORDS,
  OWN_CORRECTIONS,
  OWN_PHRASES,
  CPP_DEV,
  ...PINYIN_TEXTS,
];
