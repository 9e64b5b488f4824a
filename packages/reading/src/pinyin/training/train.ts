import { type ModelFile, seededRandom } from "@yunlu/core";
import { MODEL_NAME, packTables } from "../tables.ts";
import { compileDictionary } from "./dictionary.ts";
import { type FitSettings, fitWeights, packWeights } from "./fit.ts";
import { Lessons } from "./lessons.ts";
import { mine, type MiningSettings } from "./mining.ts";
import type { Labelled, PinyinData } from "./sources.ts";

export interface PinyinSettings extends FitSettings, MiningSettings {
  /** How much a phrase and a transcribed syllable count, where a labelled sentence counts 1. */
  phraseImportance: number;
  transcribedImportance: number;
}

/** Chosen on held-out parts of CPP's dev set and of the project's own labels, and on nothing of Baker. */
const PINYIN_SETTINGS: PinyinSettings = {
  seed: 1,
  epochs: 6,
  rate: 0.3,
  weakRate: 0.3,
  broadRate: 3,
  dropout: 0.3,
  damping: 0.3,
  mostFeatures: 210_000,
  perWord: 6,
  perReading: 400,
  listedImportance: 0.3,
  standInImportance: 0.12,
  phraseImportance: 1,
  transcribedImportance: 1,
};

/** The phrase as the end of a sentence. */
function punctuated({ text, labels }: Labelled): Labelled {
  return { text: `，${text}。`, labels: new Map([...labels].map(([offset, label]) => [offset + 1, label])) };
}

/** Compiles the dictionary and fits the weights. The same data and settings give the same bytes. */
export function trainPinyin(data: PinyinData, changes: Partial<PinyinSettings> = {}): ModelFile {
  const settings = { ...PINYIN_SETTINGS, ...changes };
  const dictionary = compileDictionary(data, seededRandom(settings.seed));
  const lessons = new Lessons(dictionary);
  mine(lessons, data, settings, seededRandom(settings.seed));
  for (const labelled of data.labelled) lessons.addLabelled(labelled, 1);
  for (const phrase of data.phrases.flatMap((bare) => [bare, punctuated(bare)]))
    lessons.addLabelled(phrase, settings.phraseImportance, true);
  for (const transcribed of data.transcribed) lessons.addTranscribed(transcribed, settings.transcribedImportance);

  const { examples } = lessons;
  const table = packWeights(examples.keys, fitWeights(examples, settings), settings.mostFeatures);
  const { seed, ...parameters } = settings;
  return {
    card: { name: MODEL_NAME, parameters, seed, trainedOn: data.sources },
    payload: packTables({ ...dictionary, ...table }),
  };
}
