import { type DataSource, seededRandom, shuffled, spokenText, type Utterance } from "@yunlu/core";
import { readCorpus } from "@yunlu/corpus";
import { trainingView } from "@yunlu/text";
import { inData, inWorkspace } from "../shared/paths.ts";
import { AISHELL, OWN_SENTENCES } from "./open-sources.ts";
import { sourceOf } from "./open-text.ts";
import { readSilences } from "./silences.ts";

const DEV = { words: 1000, phrases: 500 };
/** The sentences with phrases are the fewer, so an epoch reads them this often. */
const REPEATS = 3;
const JOINED_SHARE = 0.3;

/** AISHELL-3 has no punctuation. Full stops, and commas between some utterances, make it look like the other text. */
function punctuated(utterances: readonly Utterance[]): Utterance[] {
  const random = seededRandom(1);
  const sentences: Utterance[] = [];
  let open: Utterance = { text: "", breaks: [] };
  for (const [index, { text, breaks }] of utterances.entries()) {
    const goesOn = index + 1 < utterances.length && random() < JOINED_SHARE;
    const moved = breaks.map(({ offset, level }) => ({
      offset: offset + open.text.length,
      level: goesOn && level === 4 ? 2 : level,
    }));
    open = { text: open.text + text + (goesOn ? "，" : "。"), breaks: [...open.breaks, ...moved], partial: "words" };
    if (goesOn) continue;
    sentences.push(open);
    open = { text: "", breaks: [] };
  }
  return sentences;
}

/** Without repeated texts, the first `size` of a fixed shuffle and the rest. */
function devAndTrain(utterances: readonly Utterance[], size: number): [Utterance[], Utterance[]] {
  const distinct = new Map(utterances.map((utterance) => [spokenText(utterance.text), utterance]));
  const all = shuffled([...distinct.values()], seededRandom(1));
  return [all.slice(0, size), all.slice(size)];
}

/** Prosodic words from AISHELL-3, and phrases from our own sentences. */
export function openLabels(): { train: Utterance[]; dev: Utterance[]; sources: DataSource[] } {
  const tested = new Set(readSilences().map(({ text }) => text));
  const aishell = readCorpus(inData(AISHELL.files[0]!)).filter(({ text }) => !tested.has(text));
  const own = OWN_SENTENCES.files
    .flatMap((file) => readCorpus(inWorkspace(file)))
    .map((utterance): Utterance => ({ ...trainingView(utterance), partial: "phrases" }));
  const [wordsDev, words] = devAndTrain(aishell, DEV.words);
  const [phrasesDev, phrases] = devAndTrain(own, DEV.phrases);
  return {
    train: [...punctuated(words), ...Array.from({ length: REPEATS }, () => phrases).flat()],
    dev: [...punctuated(wordsDev), ...phrasesDev],
    sources: [
      sourceOf(AISHELL, "train", words.length),
      sourceOf(AISHELL, "dev", wordsDev.length),
      sourceOf(OWN_SENTENCES, "train", phrases.length),
      sourceOf(OWN_SENTENCES, "dev", phrasesDev.length),
    ],
  };
}
