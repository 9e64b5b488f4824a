import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@yunlu/core";
import { MODEL_NAMES } from "@yunlu/predictor";
import type { Io } from "./io.ts";

const DEFAULT = "neural";
/** The shipped model that a company may use. It is of the default's kind. */
export const OPEN = "open";

export const isShipped = (name: string): boolean => name === DEFAULT || name === OPEN;

/** Where the pipeline leaves the model of this name. */
export const artifactPath = (name: string, { env }: Io): string =>
  join(env.YUNLU_ARTIFACTS || "artifacts", "models", `${name}.model`);

/** What the library calls the model of `--model`; undefined for the default. A name wins over a file called the same. */
export function locateModel(given: string | undefined, io: Io): string | undefined {
  if (given === undefined || given === DEFAULT) return undefined;
  if (given === OPEN) return OPEN;
  if (MODEL_NAMES.some((name) => name === given)) {
    const path = artifactPath(given, io);
    if (existsSync(path)) return path;
    throw new InputError(
      `only the ${DEFAULT} and ${OPEN} models are shipped, and ${path} does not exist; create it with \`yunlu train ${given} CORPUS -o ${path}\`, or set YUNLU_ARTIFACTS to the pipeline's artifacts folder`,
    );
  }
  if (existsSync(given)) return given;
  if (/[./\\]/.test(given)) throw new InputError("cannot read the model: no such file", { file: given });
  throw new InputError(`"${given}" is neither a file nor the name of a model (${[...MODEL_NAMES, OPEN].join(", ")})`);
}
