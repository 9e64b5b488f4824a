// Scores the shipped models as `yunlu predict` runs them, and writes their cards.
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { decodeModel, type MarkedText } from "@yunlu/core";
import { readBytes, writeFileAtomic } from "@yunlu/corpus";
import { neural, openModelUrl, shippedModelUrl } from "@yunlu/model-neural";
import { loadPredictor } from "@yunlu/predictor";
import { type } from "arktype";
import { readDataFile } from "../shared/data-file.ts";
import { measure } from "../shared/measure.ts";
import { inWorkspace } from "../shared/paths.ts";
import { readInfo, readSplit } from "../shared/prepared.ts";
import { calibrationErrors, modelCard } from "./model-card.ts";
import { agreementWithSilences, readSilences } from "./silences.ts";
import { keptWhole } from "./unseen-words.ts";

const published = type({ system: "string", f1: "number[]", conditions: "string", source: "string" }).array();
const MODELS = [
  ["neural", shippedModelUrl(), "packages/model-neural/MODEL_CARD.md"],
  ["open", openModelUrl(), "packages/model-neural/OPEN_MODEL_CARD.md"],
] as const;

const [dev, test, recordings] = [readSplit("prosody", "dev"), readSplit("prosody", "test"), readSilences()];
for (const [name, url, path] of MODELS) {
  const bytes = readBytes(fileURLToPath(url));
  const file = decodeModel(bytes);
  const predictor = await loadPredictor({ model: file });
  const mark = (text: string): MarkedText => predictor.mark(text);
  const card = modelCard({
    name,
    card: file.card,
    bytes: bytes.length,
    sha256: createHash("sha256").update(bytes).digest("hex"),
    insides: await neural.inspect(file),
    corpus: readInfo("prosody").name,
    dev: measure(mark, dev, file.card.seed).row,
    test: measure(mark, test, file.card.seed).row,
    calibrationErrors: calibrationErrors(await neural.load(file), test),
    published: readDataFile("data/published.json", published),
    silences: agreementWithSilences(mark, recordings),
    recordings: recordings.length,
    kept: keptWhole(mark, "test"),
  });
  await writeFileAtomic(inWorkspace(path), card);
  console.error(`Wrote ${path}.`);
}
