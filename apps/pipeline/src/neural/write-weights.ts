import { fileURLToPath } from "node:url";
import { encodeModel, type ModelFile } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";

const LARGEST = 4_500_000;

export async function writeWeights(url: URL, model: ModelFile): Promise<void> {
  const bytes = encodeModel(model);
  if (bytes.length > LARGEST) throw new Error(`the model has ${bytes.length} bytes, and may have ${LARGEST}`);
  await writeFileAtomic(fileURLToPath(url), bytes);
}
