// kokoro-js would cache the weights inside node_modules, and takes a file that was half downloaded for a whole one.
import { existsSync, statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { InputError } from "@yunlu/core";
import { type ModelOptions, REPOSITORY } from "../model.ts";
import { download, type RemoteFile } from "./download.ts";

type Dtype = NonNullable<ModelOptions["dtype"]>;

export interface Weights {
  /** An absolute path, which kokoro-js cannot take for a repository's name. */
  folder: string;
  dtype: Dtype;
}

const REVISION = "1939ad2a8e416c0acfeecc08a694d14ef25f2231";

const file = (path: string, size: number, sha256: string): RemoteFile & { path: string } => ({ path, size, sha256 });

const SHARED_FILES = [
  file("config.json", 44, "df34b4f930b23447cd4dc410fabfb42eb3f24e803e6c3f97d618fb359380a36f"),
  file("tokenizer.json", 3497, "77a02c8e164413299b4b4c403b14f8e0e1c1b727db4d46a09d6327b861060a34"),
  file("tokenizer_config.json", 113, "be1cb066d6ef6b074b3f15e6a6dd21ac88ff3cdaedf325f0aaed686c70f75d20"),
];
const MODEL_FILES = {
  fp32: file("onnx/model.onnx", 325_532_232, "8fbea51ea711f2af382e88c833d9e288c6dc82ce5e98421ea61c058ce21a34cb"),
  q8: file("onnx/model_quantized.onnx", 92_361_116, "fbae9257e1e05ffc727e951ef9b9c98418e6d79f1c9b6b13bd59f5c9028a1478"),
};

/** Checks the user's folder. Without `dtype`, either model file will do. */
export function weightsIn(given: string, dtype: Dtype | undefined): Weights {
  const folder = resolve(given);
  if (!existsSync(folder) || !statSync(folder).isDirectory())
    throw new InputError("cannot read Kokoro's weights: no such folder", { file: given });
  const has = ({ path }: { path: string }): boolean => existsSync(join(folder, path));
  const chosen = dtype ?? (!has(MODEL_FILES.fp32) && has(MODEL_FILES.q8) ? "q8" : "fp32");
  const missing = [...SHARED_FILES, MODEL_FILES[chosen]].filter((needed) => !has(needed)).map(({ path }) => path);
  if (missing.length === 0) return { folder, dtype: chosen };
  throw new InputError(`the folder lacks ${missing.join(", ")} from https://huggingface.co/${REPOSITORY}`, {
    file: given,
  });
}

function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return resolve(
    XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), ".cache"),
    "yunlu",
    `kokoro-${REVISION.slice(0, 7)}`,
  );
}

/** Downloads what the cache lacks. A full cache needs no network. */
export async function cachedWeights({ dtype = "fp32", onProgress, signal }: ModelOptions): Promise<Weights> {
  const folder = cacheFolder();
  const hub = (process.env.HF_ENDPOINT || "https://huggingface.co").replace(/\/+$/, "");
  for (const needed of [...SHARED_FILES, MODEL_FILES[dtype]]) {
    const target = join(folder, needed.path);
    if (existsSync(target) && statSync(target).size === needed.size) continue;
    const report = needed === MODEL_FILES[dtype] ? onProgress : undefined;
    try {
      await download(`${hub}/${REPOSITORY}/resolve/${REVISION}/${needed.path}`, needed, target, report, signal);
    } catch (error) {
      signal?.throwIfAborted();
      const { message, cause, syscall } = error as NodeJS.ErrnoException & { cause?: NodeJS.ErrnoException };
      if (syscall)
        throw new InputError(`cannot cache Kokoro's weights (${message}); set XDG_CACHE_HOME to another folder`);
      throw new InputError(
        `cannot download Kokoro's weights from ${hub} (${cause?.code ?? cause?.message ?? message}); check the network and try again, set HF_ENDPOINT to a mirror, or give a folder with a copy of ${REPOSITORY} as --weights (the option weights)`,
      );
    }
  }
  return { folder, dtype };
}
