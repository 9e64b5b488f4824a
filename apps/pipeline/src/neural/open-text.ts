import { type DataSource, seededRandom, type Sentence, shuffled } from "@yunlu/core";
import { readCorpus, readText } from "@yunlu/corpus";
import type { PretrainingData } from "@yunlu/model-neural";
import { trainingView } from "@yunlu/text";
import { sharesTextWith, shown } from "../prepare/held-out.ts";
import { inData, inWorkspace } from "../shared/paths.ts";
import { pauseTestTexts } from "../shared/pause-tests.ts";
import {
  COUNTED_WORDS,
  FORMAL_TEXTS,
  type OpenSource,
  OWN_WORDS,
  TAGGED,
  TERM_LISTS,
  TERMS,
  TEXTS,
} from "./open-sources.ts";

/** Of any one file, so that one speaker's meetings are not two fifths of the text. */
const MOST_CHARACTERS = 1_200_000;
/** No model reads this share at the end of a file, so that there is unseen text of every kind to try them on. */
const HELD_BACK = 0.03;
/** A longer term is a phrase, unless it is an idiom or a name. */
const LONGEST_TERM = 3;

export const sourceOf = ({ name, terms }: OpenSource, role: string, size: number): DataSource => ({
  name,
  role,
  size,
  terms,
});

const linesOf = (file: string): string[] =>
  readText(file)
    .split(/\r?\n/)
    .filter((line) => line.trim());

/** A text file's passages in a fixed random order, without its held-back end. */
export function passagesOf(file: string): string[] {
  const lines = linesOf(inData(file));
  return shuffled(lines.slice(0, Math.ceil((1 - HELD_BACK) * lines.length)), seededRandom(1));
}

/** Punctuated passages without labels, as a model is shown them. None shares a sentence with the tests of pauses. */
export function openText(): { text: Sentence[]; sources: DataSource[] } {
  const isTested = sharesTextWith(pauseTestTexts());
  const sample = (file: string): Sentence[] => {
    let characters = 0;
    return passagesOf(file)
      .filter((line) => (characters += line.length) <= MOST_CHARACTERS)
      .map((text) => ({ text: shown(text) }))
      .filter(({ text }) => !isTested(text));
  };
  const sources = [...TEXTS, ...FORMAL_TEXTS];
  const texts = sources.map(({ files }) => files.flatMap(sample));
  return { text: texts.flat(), sources: sources.map((each, index) => sourceOf(each, "text", texts[index]!.length)) };
}

function openTagged(): { tagged: Sentence[]; sources: DataSource[] } {
  const tagged = TAGGED.files.flatMap((file) => readCorpus(inData(file))).map(trainingView);
  return { tagged, sources: [sourceOf(TAGGED, "tagged text", tagged.length)] };
}

function openWords(): { words: NonNullable<PretrainingData["words"]>; sources: DataSource[] } {
  const counted = linesOf(inData(COUNTED_WORDS.files[0]!)).map((line) => {
    const [word, count, tag] = line.split(" ");
    return { word: word!, count: Number(count), tag: tag! };
  });
  const terms = Object.values(TERM_LISTS).flatMap(([tag, most], index) =>
    linesOf(inData(TERMS.files[index]!))
      .map((line) => ({ word: line.split("\t")[0]!.trim(), tag }))
      .filter(({ word }) => word.length <= LONGEST_TERM || tag === "i")
      .slice(0, most),
  );
  const own = linesOf(inWorkspace(OWN_WORDS.files[0]!))
    .filter((line) => !line.startsWith("#"))
    .flatMap((line) => {
      const [tag, ...words] = line.split(" ");
      return words.map((word) => ({ word, tag: tag! }));
    });
  return {
    words: [...counted, ...own, ...terms],
    sources: [
      sourceOf(COUNTED_WORDS, "words", counted.length),
      sourceOf(TERMS, "words", terms.length),
      sourceOf(OWN_WORDS, "words", own.length),
    ],
  };
}

/** The tagged text is a hundredth of the rest, so each pass reads it this often. */
const TAGGED_REPEATS = 3;

export function encoderData(): PretrainingData {
  const parts = [openText(), openTagged(), openWords()] as const;
  const [{ text }, { tagged }, { words }] = parts;
  return {
    text,
    tagged: Array.from({ length: TAGGED_REPEATS }, () => tagged).flat(),
    words,
    sources: parts.flatMap(({ sources }) => sources),
  };
}
