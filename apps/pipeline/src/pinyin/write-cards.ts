// Scores the shipped pinyin models as `yunlu predict --pinyin` runs them, and writes their cards.
import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { decodeModel } from "@yunlu/core";
import { readBytes, writeFileAtomic } from "@yunlu/corpus";
import { pairedBootstrap } from "@yunlu/evaluation";
import { openModelUrl, shippedModelUrl } from "@yunlu/model-neural";
import { loadPredictor } from "@yunlu/predictor";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { openPinyin } from "@yunlu/reading/pinyin";
import { pinyinModelUrl } from "@yunlu/reading/pinyin-url";
import { inWorkspace } from "../shared/paths.ts";
import { readTranscribed } from "./baker.ts";
import { pinyinCard } from "./card.ts";
import { readCpp } from "./cpp.ts";
import { reportingInputErrors } from "./files.ts";
import { readWithPinyinPro, readWithPinyinProDefaults } from "./pinyin-pro.ts";
import { polyphoneAccuracy, type Read, spokenScores, tallySpoken } from "./scores.ts";

const MODELS = [
  { name: "pinyin", url: pinyinModelUrl(), model: "neural", modelUrl: shippedModelUrl(), path: "PINYIN_CARD.md" },
  {
    name: "open-pinyin",
    url: openPinyinModelUrl(),
    model: "open",
    modelUrl: openModelUrl(),
    path: "OPEN_PINYIN_CARD.md",
  },
] as const;

const bytesAt = (url: URL): Uint8Array => readBytes(fileURLToPath(url));
const sha256 = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

function readerAlone(url: URL): Read {
  const reader = openPinyin(bytesAt(url));
  return (text) => reader.read(text);
}

await reportingInputErrors(async () => {
  const [corpus, cpp] = [readTranscribed(), readCpp("test")];
  const reference = readerAlone(openPinyinModelUrl());
  const pinyinPro = {
    version: (createRequire(import.meta.url)("pinyin-pro/package.json") as { version: string }).version,
    test: spokenScores(tallySpoken(readWithPinyinPro, corpus.test, reference)),
    defaults: spokenScores(tallySpoken(readWithPinyinProDefaults, corpus.test, reference)),
    cpp: polyphoneAccuracy(readWithPinyinPro, cpp),
  };
  for (const { name, url, model, modelUrl, path } of MODELS) {
    const bytes = bytesAt(url);
    const predictor = await loadPredictor({ model, pinyin: true, pinyinModel: bytes });
    const read: Read = (text) => predictor.mark(text).syllables!;
    const test = tallySpoken(read, corpus.test, reference);
    const alone = tallySpoken(readerAlone(url), corpus.test, reference);
    const card = pinyinCard({
      name,
      card: decodeModel(bytes).card,
      bytes: bytes.length,
      sha256: sha256(bytes),
      breaks: { name: model, sha256: sha256(bytesAt(modelUrl)).slice(0, 12) },
      corpus: corpus.name,
      dev: spokenScores(tallySpoken(read, corpus.dev, reference)),
      test: spokenScores(test),
      withoutBreaks: spokenScores(alone),
      gains: [pairedBootstrap(test.syllables, alone.syllables), pairedBootstrap(test.thirdTones, alone.thirdTones)],
      cpp: polyphoneAccuracy(read, cpp),
      pinyinPro,
    });
    await writeFileAtomic(inWorkspace("packages/reading", path), card);
    console.error(`Wrote packages/reading/${path}.`);
  }
});
