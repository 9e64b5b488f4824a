import { existsSync } from "node:fs";
import { InputError } from "@yunlu/core";
import { readBytes, writeFileAtomic } from "@yunlu/corpus";
import { inArtifacts } from "./paths.ts";

export function readArtifact(name: string): Uint8Array {
  const file = inArtifacts(name);
  if (!existsSync(file)) throw new InputError("an earlier step has not run; let Nx run the target", { file });
  return readBytes(file);
}

/** Reads what an earlier step of the same code wrote, which the cache guarantees; so it needs no schema. */
export function readJsonArtifact<T>(name: string): T {
  return JSON.parse(new TextDecoder().decode(readArtifact(name))) as T;
}

export function writeJsonArtifact(name: string, value: unknown): Promise<void> {
  return writeFileAtomic(inArtifacts(name), `${JSON.stringify(value)}\n`);
}
