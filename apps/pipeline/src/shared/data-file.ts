import { InputError, locate, type Schema, validate } from "@yunlu/core";
import { readText } from "@yunlu/corpus";
import { inWorkspace } from "./paths.ts";

/** Reads and checks a JSON file of the workspace. */
export function readDataFile<T>(path: string, schema: Schema<T>): T {
  const file = inWorkspace(path);
  let value: unknown;
  try {
    value = JSON.parse(readText(file));
  } catch (error) {
    throw error instanceof SyntaxError ? new InputError(`not JSON: ${error.message}`, { file }) : error;
  }
  return locate({ file }, () => validate(schema, value, "invalid content"));
}
