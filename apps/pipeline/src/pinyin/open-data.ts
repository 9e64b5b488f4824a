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
import { COUNTED_WORDS, type OpenSource, TERMS } from "../neural/open-sources.ts";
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
  OWN_POSITIONS,
  OWN_SENTENCES,
  PHRASE_DATA,
  PINYIN_TEXTS,
  UNIHAN,
} from "./open-sources.ts";
import { SENTENCE, sentencesAt } from "./positions.ts";

/** Of any one file of text. */
const MOST_CHARACTERS = 700_000;
/** On the scale of the counted words: that of a rare one. */
const TERM_COUNT = 40;

const parsed = <T>(file: string, parse: (text: string, file: string) => T): T => parse(readText(file), file);
const own = (file: string): Entry[] => parsed(inWorkspace(file), parseEntryFile);
const used = ({ name, terms }: OpenSource, role: string, size: number): DataSource => ({ name, role, size, terms });

/** Inside a technical term 地 is never the particle, though the term's other characters may look like an adverb and a verb. */
function termReadings(): Entry {
  const terms = TERMS.files
    .filter((file) => /medical|food|law/.test(file))
    .flatMap((file) => readText(inData(file)).match(/^\p{sc=Han}{3,6}(?=\s)/gmu) ?? []);
  const items = terms.filter((term) => term.includes("地")).map((term) => term.replaceAll("地", "~"));
  return { head: "地", reading: "di4", count: TERM_COUNT, items };
}

function dictionarySources(corrections: readonly Entry[]): DictionarySources {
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
    corrections,
  };
}

const sentencesOf = (text: string): string[] => text.match(SENTENCE) ?? [];

/** Without CPP's sentences, some of which come again in the other Wikipedia text. */
function passages(contents: ReadonlyMap<string, string>): { text: string[]; sources: DataSource[] } {
  const benchmark = new Set(sentencesOf(readText(inData(CPP_TEXT))));
  const sample = (file: string): string[] => {
    let characters = 0;
    return shuffled(sentencesOf(contents.get(inData(file))!), seededRandom(1)).filter(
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
  const [terms, corrections] = [termReadings(), OWN_CORRECTIONS.files.flatMap(own)];
  const dictionary = dictionarySources([terms, ...corrections]);
  const textFiles = PINYIN_TEXTS.flatMap(({ files }) => files.map(inData));
  const contents = new Map(textFiles.map((file) => [file, readText(file)]));
  const { text, sources } = passages(contents);
  const written = markedPhrases(OWN_SENTENCES.files.flatMap(own));
  const found = sentencesAt(OWN_POSITIONS.files.flatMap(own), contents);
  const [cpp, phrases] = [readCpp("dev"), markedPhrases(OWN_PHRASES.files.flatMap(own))];
  return {
    dictionary,
    text,
    standIns: own("data/pinyin/stand-ins.txt"),
    labelled: [...cpp, ...written, ...found],
    phrases,
    transcribed: [],
    sources: [
      used(UNIHAN, "characters", dictionary.characters.length),
      used(OPENCC, "characters", dictionary.simplified.size),
      used(CEDICT, "words", dictionary.phrases.length),
      used(PHRASE_DATA, "words", dictionary.morePhrases.length),
      used(COUNTED_WORDS, "words", dictionary.counts.length),
      used(TERMS, "words", terms.items.length),
      used(OWN_CORRECTIONS, "words", corrections.flatMap(({ items }) => items).length),
      used(OWN_PHRASES, "train", phrases.length),
      used(OWN_SENTENCES, "train", written.length),
      used(CPP_DEV, "train", cpp.length),
      used(OWN_POSITIONS, "train", found.length),
      ...sources,
    ],
  };
}
