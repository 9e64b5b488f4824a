// All that the open pinyin model learns from. Every part of it allows commercial use.
import { type DataSource, seededRandom, shuffled } from "@yunlu/core";
import { readText } from "@yunlu/corpus";
import {
  type DictionarySources,
  markedPhrases,
  parseCharacterFile,
  parseEntryFile,
  parsePhraseFile,
  parseWordCounts,
  type PinyinData,
} from "@yunlu/reading/pinyin-training";
import { simplify } from "@yunlu/text";
import { COUNTED_WORDS, TEXTS } from "../neural/open-sources.ts";
import { inWorkspace } from "../shared/paths.ts";
import { readCpp } from "./cpp.ts";
import { inData } from "./files.ts";

/** Of any one file of text. */
const MOST_CHARACTERS = 700_000;
/** It holds the sentences of CPP's test set. */
const CPP_TEXT = "open-text/cpp.txt";

const parsed = <T>(file: string, parse: (text: string, file: string) => T): T => parse(readText(file), file);
const own = (name: string): ReturnType<typeof parseEntryFile> =>
  parsed(inWorkspace("data/pinyin", name), parseEntryFile);

function dictionarySources(): DictionarySources {
  const characterFile = (name: string): DictionarySources["characters"] =>
    parsed(inData(`pinyin/characters/${name}.txt`), parseCharacterFile);
  const characters = characterFile("pinyin");
  const simplified = new Map<string, string>();
  for (const [character] of characters)
    if (simplify(character) !== character) simplified.set(character, simplify(character));
  return {
    characters,
    standard: characterFile("kTGHZ2013"),
    commonest: characterFile("kMandarin_8105"),
    simplified,
    phrases: parsed(inData("pinyin/phrases/cc_cedict.txt"), parsePhraseFile),
    morePhrases: parsed(inData("pinyin/phrases/pinyin.txt"), parsePhraseFile),
    counts: parsed(inData(COUNTED_WORDS.files[0]!), parseWordCounts),
    corrections: [...own("characters.txt"), ...own("words.txt")],
  };
}

const sentencesOf = (text: string): string[] => text.match(/[^。！？\r\n]+[。！？]?/g) ?? [];

/** Without CPP's sentences, some of which come again in the other Wikipedia text. */
function passages(): { text: string[]; sources: DataSource[] } {
  const benchmark = new Set(sentencesOf(readText(inData(CPP_TEXT))));
  const sample = (file: string): string[] => {
    let characters = 0;
    return shuffled(sentencesOf(readText(inData(file))), seededRandom(1)).filter(
      (sentence) => (characters += sentence.length) <= MOST_CHARACTERS && !benchmark.has(sentence),
    );
  };
  const used = TEXTS.filter(({ files }) => !files.includes(CPP_TEXT));
  const texts = used.map(({ files }) => files.flatMap(sample));
  return {
    text: texts.flat(),
    sources: used.map(({ name, terms }, index) => ({ name, role: "text", size: texts[index]!.length, terms })),
  };
}

export function openPinyinData(): PinyinData {
  const dictionary = dictionarySources();
  const { text, sources } = passages();
  const [cpp, phrases] = [readCpp("dev"), markedPhrases(own("phrases.txt"))];
  const source = (name: string, role: string, size: number, terms: string): DataSource => ({ name, role, size, terms });
  const corrections = dictionary.corrections.flatMap(({ items }) => items);
  return {
    dictionary,
    text,
    standIns: own("stand-ins.txt"),
    labelled: [...cpp, ...phrases],
    transcribed: [],
    sources: [
      source(
        "pinyin-data, from Unihan",
        "characters",
        dictionary.characters.length,
        "mozillazg, Unicode; MIT and Unicode",
      ),
      source("OpenCC's tables", "characters", dictionary.simplified.size, "Carbo Kuo et al.; Apache-2.0"),
      source("CC-CEDICT", "words", dictionary.phrases.length, "MDBG and contributors; CC BY-SA"),
      source("phrase-pinyin-data", "words", dictionary.morePhrases.length, "mozillazg; MIT"),
      source(COUNTED_WORDS.name, "words", dictionary.counts.length, COUNTED_WORDS.terms),
      source("yunlu's corrections", "words", corrections.length, "model-labelled; MIT"),
      source("yunlu's phrases", "train", phrases.length, "model-labelled; MIT"),
      source("CPP dev", "train", cpp.length, "Park and Lee; Apache-2.0, from Wikipedia"),
      ...sources,
    ],
  };
}
