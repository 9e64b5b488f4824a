// Scores a shipped pinyin model as `yunlu predict --pinyin` runs it, for its card.
import { createRequire } from "node:module";
import { type Interval, pairedBootstrap } from "@yunlu/evaluation";
import { loadPredictor } from "@yunlu/predictor";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { openPinyin } from "@yunlu/reading/pinyin";
import { readTranscribed } from "../pinyin/baker.ts";
import { readCpp } from "../pinyin/cpp.ts";
import { readWithPinyinPro, readWithPinyinProDefaults } from "../pinyin/pinyin-pro.ts";
import { polyphoneAccuracy, type Read, type SpokenScores, spokenScores, tallySpoken } from "../pinyin/scores.ts";
import { sha256 } from "../shared/sha256.ts";
import { bytesAt } from "./card.ts";

export interface PinyinFacts {
  url: URL;
  /** The model whose breaks it was given, and the start of that file's SHA-256. */
  breaks: { name: "neural" | "open"; sha256: string };
  corpus: string;
  dev: SpokenScores;
  test: SpokenScores;
  withoutBreaks: SpokenScores;
  /** What the breaks add to the syllables, and to the third tones. */
  gains: readonly [Interval, Interval];
  cpp: number;
  pinyinPro: { version: string; test: SpokenScores; defaults: SpokenScores; cpp: number };
}

function readerAlone(url: URL): Read {
  const reader = openPinyin(bytesAt(url));
  return (text) => reader.read(text);
}

export async function pinyinFacts(url: URL, model: "neural" | "open", modelUrl: URL): Promise<PinyinFacts> {
  const [corpus, cpp, reference] = [readTranscribed(), readCpp("test"), readerAlone(openPinyinModelUrl())];
  const predictor = await loadPredictor({ model, pinyin: true, pinyinModel: bytesAt(url) });
  const read: Read = (text) => predictor.mark(text).syllables!;
  const test = tallySpoken(read, corpus.test, reference);
  const alone = tallySpoken(readerAlone(url), corpus.test, reference);
  return {
    url,
    breaks: { name: model, sha256: sha256(bytesAt(modelUrl)).slice(0, 12) },
    corpus: corpus.name,
    dev: spokenScores(tallySpoken(read, corpus.dev, reference)),
    test: spokenScores(test),
    withoutBreaks: spokenScores(alone),
    gains: [pairedBootstrap(test.syllables, alone.syllables), pairedBootstrap(test.thirdTones, alone.thirdTones)],
    cpp: polyphoneAccuracy(read, cpp),
    pinyinPro: {
      version: (createRequire(import.meta.url)("pinyin-pro/package.json") as { version: string }).version,
      test: spokenScores(tallySpoken(readWithPinyinPro, corpus.test, reference)),
      defaults: spokenScores(tallySpoken(readWithPinyinProDefaults, corpus.test, reference)),
      cpp: polyphoneAccuracy(readWithPinyinPro, cpp),
    },
  };
}
