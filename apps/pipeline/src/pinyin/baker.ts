// The prosody corpus as the pinyin models use it. Only the default model learns from it.
import { InputError, type Utterance } from "@yunlu/core";
import { alignPinyin } from "@yunlu/evaluation";
import type { PinyinData } from "@yunlu/reading/pinyin-training";
import { loadConfig } from "../config/config.ts";
import { locateCorpora } from "../config/locate-corpora.ts";
import { readSplits } from "../prepare/splits.ts";

export interface TranscribedCorpus {
  name: string;
  terms: string | undefined;
  train: Utterance[];
  dev: Utterance[];
  test: Utterance[];
}

export function readTranscribed(): TranscribedCorpus {
  const config = loadConfig();
  const { prosody } = locateCorpora(config);
  const { train, dev, test } = readSplits(prosody, config, () => undefined);
  if (!train.some(({ pinyin }) => pinyin))
    throw new InputError(`${prosody.name} has no pinyin: set YUNLU_DATA or run pipeline:fetch`);
  return { name: prosody.name, terms: prosody.terms, train, dev, test };
}

/** The open data, and the training utterances whose syllables fit their characters. */
export function withTranscripts(data: PinyinData, { name, terms, train }: TranscribedCorpus): PinyinData {
  const transcribed = train.flatMap(({ text, breaks, pinyin = "" }) => {
    const syllables = alignPinyin(text, pinyin);
    return syllables ? [{ text, breaks, syllables }] : [];
  });
  const source = { name, role: "train", size: transcribed.length, ...(terms && { terms }) };
  return { ...data, transcribed, sources: [source, ...data.sources] };
}
