// Scores the shipped model as `yunlu predict` runs it, and writes its model card.
import { createHash } from "node:crypto";
import { fileURLToPath } from "node:url";
import { decodeModel } from "@yunlu/core";
import { readBytes, writeFileAtomic } from "@yunlu/corpus";
import { neural, shippedModelUrl } from "@yunlu/model-neural";
import { loadPredictor } from "@yunlu/predictor";
import { type } from "arktype";
import { readDataFile } from "../shared/data-file.ts";
import { measure } from "../shared/measure.ts";
import { inWorkspace } from "../shared/paths.ts";
import { readInfo, readSplit } from "../shared/prepared.ts";
import { calibrationErrors, modelCard } from "./model-card.ts";

const published = type({ system: "string", f1: "number[]", conditions: "string", source: "string" }).array();

const bytes = readBytes(fileURLToPath(shippedModelUrl()));
const file = decodeModel(bytes);
const predictor = await loadPredictor({ model: file });
const [dev, test] = [readSplit("prosody", "dev"), readSplit("prosody", "test")];
const rowOf = (split: typeof dev): ReturnType<typeof measure>["row"] =>
  measure((text) => predictor.mark(text), split, file.card.seed).row;

const card = modelCard({
  card: file.card,
  bytes: bytes.length,
  sha256: createHash("sha256").update(bytes).digest("hex"),
  insides: await neural.inspect(file),
  corpus: readInfo("prosody").name,
  dev: rowOf(dev),
  test: rowOf(test),
  calibrationErrors: calibrationErrors(await neural.load(file), test),
  published: readDataFile("data/published.json", published),
});
await writeFileAtomic(inWorkspace("packages/model-neural/MODEL_CARD.md"), card);
console.error("Wrote packages/model-neural/MODEL_CARD.md.");
