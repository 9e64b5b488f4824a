import { join } from "node:path";
import { type DataSource, seededRandom, type Sentence, shuffled } from "@yunlu/core";
import { readCorpus, readText } from "@yunlu/corpus";
import type { PretrainingData } from "@yunlu/model-neural";
import { trainingView } from "@yunlu/text";
import { dataFolder, inWorkspace } from "../shared/paths.ts";
import { COUNTED_WORDS, type OpenSource, OWN_WORDS, TAGGED, TERM_LISTS, TERMS, TEXTS } from "./open-sources.ts";

/** Of any one file, so that one speaker's meetings are not two fifths of the text. */
const MOST_CHARACTERS = 3_000_000;
/** A longer term is a phrase, unless it is an idiom or a name. */
const LONGEST_TERM = 3;

export const inData = (file: string): string => join(dataFolder(), file);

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

function passagesOf(file: string): Sentence[] {
  let characters = 0;
  return shuffled(linesOf(inData(file)), seededRandom(1))
    .filter((line) => (characters += line.length) <= MOST_CHARACTERS)
    .map((text) => ({ text: trainingView({ text, breaks: [] }).text }));
}

/** Punctuated passages without labels, as a model is shown them. */
export function openText(): { text: Sentence[]; sources: DataSource[] } {
  const texts = TEXTS.map(({ files }) => files.flatMap(passagesOf));
  return { text: texts.flat(), sources: TEXTS.map((source, index) => sourceOf(source, "text", texts[index]!.length)) };
}

export function openTagged(): { tagged: Sentence[]; sources: DataSource[] } {
  const tagged = TAGGED.files.flatMap((file) => readCorpus(inData(file))).map(trainingView);
  return { tagged, sources: [sourceOf(TAGGED, "tagged text", tagged.length)] };
}

export function openWords(): { words: NonNullable<PretrainingData["words"]>; sources: DataSource[] } {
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
