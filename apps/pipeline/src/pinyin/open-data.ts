// Reads all that the open pinyin model learns from.
import { type DataSource, seededRandom, shuffled } from "@yunlu/core";
import { readText } from "@yunlu/corpus";
import {
  type DictionarySources,
  type Entry,
  markedPhrases,
  parseCharacterFile,
  parseEntryFile,
  parsePhraseFile,
  parseWordCounts,
  type PinyinData,
} from "@yunlu/reading/pinyin-training";
import { simplify } from "@yunlu/text";
import { COUNTED_WORDS, type OpenSource } from "../neural/open-sources.ts";
import { inWorkspace } from "../shared/paths.ts";
import { readCpp } from "./cpp.ts";
import { inData } from "./files.ts";
import {
  CEDICT,
  CPP_DEV,
  CPP_TEXT,
  OPENCC,
  OWN_CORRECTIONS,
  OWN_PHRASES,
  PHRASE_DATA,
  PINYIN_TEXTS,
  UNIHAN,
} from "./open-sources.ts";

/** Of any one file of text. */
const MOST_CHARACTERS = 700_000;

const parsed = <T>(file: string, parse: (text: string, file: string) => T): T => parse(readText(file), file);
const own = (file: string): Entry[] => parsed(inWorkspace(file), parseEntryFile);
const used = ({ name, terms }: OpenSource, role: string, size: number): DataSource => ({ name, role, size, terms });

function dictionarySources(): DictionarySources {
  const [characters = [], standard = [], commonest = []] = UNIHAN.files.map((file) =>
    parsed(inData(file), parseCharacterFile),
  );
  const simplified = new Map<string, string>();
  for (const [character] of characters)
    if (simplify(character) !== character) simplified.set(character, simplify(character));
  return {
    characters,
    standard,
    commonest,
    simplified,
    phrases: parsed(inData(CEDICT.files[0]!), parsePhraseFile),
    morePhrases: parsed(inData(PHRASE_DATA.files[0]!), parsePhraseFile),
    counts: parsed(inData(COUNTED_WORDS.files[0]!), parseWordCounts),
    corrections: OWN_CORRECTIONS.files.flatMap(own),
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
  const texts = PINYIN_TEXTS.map(({ files }) => files.flatMap(sample));
  return {
    text: texts.flat(),
    sources: PINYIN_TEXTS.map((source, index) => used(source, "text", texts[index]!.length)),
  };
}

export function openPinyinData(): PinyinData {
  const dictionary = dictionarySources();
  const { text, sources } = passages();
  const [cpp, phrases] = [readCpp("dev"), markedPhrases(OWN_PHRASES.files.flatMap(own))];
  const corrections = dictionary.corrections.flatMap(({ items }) => items);
  return {
    dictionary,
    text,
    standIns: own("data/pinyin/stand-ins.txt"),
    labelled: cpp,
    phrases,
    transcribed: [],
    sources: [
      used(UNIHAN, "characters", dictionary.characters.length),
      used(OPENCC, "characters", dictionary.simplified.size),
      used(CEDICT, "words", dictionary.phrases.length),
      used(PHRASE_DATA, "words", dictionary.morePhrases.length),
      used(COUNTED_WORDS, "words", dictionary.counts.length),
      used(OWN_CORRECTIONS, "words", corrections.length),
      used(OWN_PHRASES, "train", phrases.length),
      used(CPP_DEV, "train", cpp.length),
      ...sources,
    ],
  };
}
