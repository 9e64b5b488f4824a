import { createRequire } from "node:module";
import { InputError } from "@yunlu/core";
import { MISSING_PEER, type Model, type ModelOptions } from "../model.ts";
import { ModelProcess } from "./model-process.ts";
import { cachedWeights, weightsIn } from "./weights.ts";

function findKokoroJs(): string {
  try {
    return createRequire(import.meta.url).resolve("kokoro-js");
  } catch {
    throw new InputError(MISSING_PEER);
  }
}

/** Loads Kokoro into a child process, from the user's folder or from the cache, which it fills on first use. */
export async function loadModel(options: ModelOptions): Promise<Model> {
  const library = findKokoroJs();
  const weights =
    options.weights === undefined ? await cachedWeights(options) : weightsIn(options.weights, options.dtype);
  const model = new ModelProcess(library, weights);
  await model.load().catch(async (error: Error) => {
    await model.close();
    throw new InputError(`cannot load Kokoro: ${error.message.split("\n")[0]}`, { file: weights.folder });
  });
  return model;
}
