import type { ModelFile } from "@yunlu/core";
import { ALL_MODELS } from "./shipped-all.ts";
import { type ModelSource, readSource } from "./source.ts";

/** Reads and checks a model file; by default the shipped `neural`. */
export function readModel(source?: ModelSource): Promise<ModelFile> {
  return readSource(source, ALL_MODELS);
}
