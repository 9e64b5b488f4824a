// The data that the open pinyin model may learn from. Every part of it allows commercial use.
import { COUNTED_WORDS, FORMAL_TEXTS, type OpenSource, TERMS, TEXTS } from "../neural/open-sources.ts";

/** It holds the sentences of CPP's test set. */
export const CPP_TEXT = "open-text/cpp.txt";

const source = (name: string, terms: string, ...files: string[]): OpenSource => ({ name, terms, files });

export const PINYIN_TEXTS = [...TEXTS, ...FORMAL_TEXTS].filter(({ files }) => !files.includes(CPP_TEXT));

export const UNIHAN: OpenSource = {
  name: "pinyin-data, from Unihan",
  terms: "mozillazg, Unicode; MIT and Unicode",
  origin: "mozillazg/pinyin-data@82759f9623",
  files: ["pinyin", "kTGHZ2013", "kMandarin_8105"].map((name) => `pinyin/characters/${name}.txt`),
};
export const OPENCC: OpenSource = {
  ...source("OpenCC's tables", "Carbo Kuo et al.; Apache-2.0"),
  origin: "npm:opencc-js@1.4",
};
export const CEDICT: OpenSource = {
  ...source("CC-CEDICT", "MDBG and contributors; CC BY-SA", "pinyin/phrases/cc_cedict.txt"),
  origin: "mozillazg/phrase-pinyin-data@cee0ed6e6e",
};
export const PHRASE_DATA: OpenSource = {
  ...source("phrase-pinyin-data", "mozillazg; MIT", "pinyin/phrases/pinyin.txt"),
  origin: "mozillazg/phrase-pinyin-data@cee0ed6e6e",
};
export const CPP_DEV: OpenSource = {
  ...source("CPP dev", "Park and Lee; Apache-2.0, from Wikipedia", "pinyin/cpp/dev.sent"),
  origin: "kakaobrain/g2pM@170526efad",
};

/** These lie in the repository. */
export const OWN_CORRECTIONS = source(
  "yunlu's corrections",
  "model-labelled; MIT",
  "data/pinyin/characters.txt",
  "data/pinyin/words.txt",
);
export const OWN_PHRASES = source("yunlu's phrases", "model-labelled; MIT", "data/pinyin/phrases.txt");
export const OWN_SENTENCES = source("yunlu's sentences", "model-labelled; MIT", "data/pinyin/sentences.txt");
export const OWN_POSITIONS = source(
  "yunlu's polyphone labels on the open text",
  "model-labelled; MIT",
  "data/pinyin/positions.txt",
);

export const OPEN_PINYIN_SOURCES: readonly OpenSource[] = [
  UNIHAN,
  OPENCC,
  CEDICT,
  PHRASE_DATA,
  COUNTED_WORDS,
  TERMS,
  OWN_CORRECTIONS,
  OWN_PHRASES,
  OWN_SENTENCES,
  OWN_POSITIONS,
  CPP_DEV,
  ...PINYIN_TEXTS,
];
