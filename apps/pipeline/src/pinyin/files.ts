import { existsSync } from "node:fs";
import { InputError } from "@yunlu/core";
import { inData as pathOf } from "../shared/paths.ts";

export function inData(name: string): string {
  const file = pathOf(name);
  if (!existsSync(file))
    throw new InputError("the pinyin models need this file; docs/pinyin.md lists their data", { file });
  return file;
}

/** Runs a script, and shows a fault in its data as one line. */
export async function reportingInputErrors(script: () => Promise<void>): Promise<void> {
  try {
    await script();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  }
}
