// Trains the shipped pinyin models: ship.ts [open] [default]. `cards` then scores them.
import { fileURLToPath } from "node:url";
import { encodeModel, InputError, type ModelFile } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { type PinyinData, trainPinyin } from "@yunlu/reading/pinyin-training";
import { pinyinModelUrl } from "@yunlu/reading/pinyin-url";
import { readTranscribed, withTranscripts } from "./baker.ts";
import { reportingInputErrors } from "./files.ts";
import { openPinyinData } from "./open-data.ts";

const LARGEST = 2_900_000;
/** Chosen on Baker dev, and so for the default model alone. */
const WITH_BAKER = { transcribedImportance: 0.5 };

const MODELS: Record<string, { url: URL; train: (data: PinyinData) => ModelFile }> = {
  open: { url: openPinyinModelUrl(), train: (data) => trainPinyin(data) },
  default: {
    url: pinyinModelUrl(),
    train: (data) => trainPinyin(withTranscripts(data, readTranscribed()), WITH_BAKER),
  },
};

await reportingInputErrors(async () => {
  const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MODELS);
  const unknown = names.find((name) => !Object.hasOwn(MODELS, name));
  if (unknown !== undefined) throw new InputError(`unknown pinyin model "${unknown}"; choose open or default`);
  const data = openPinyinData();
  for (const name of names) {
    const { url, train } = MODELS[name]!;
    const bytes = encodeModel(train(data));
    if (bytes.length > LARGEST)
      throw new InputError(`the ${name} model has ${bytes.length} bytes; the limit is ${LARGEST}`);
    await writeFileAtomic(fileURLToPath(url), bytes);
    console.error(`Wrote ${fileURLToPath(url)}.`);
  }
});
