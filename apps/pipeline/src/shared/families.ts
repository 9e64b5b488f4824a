import { InputError } from "@yunlu/core";
import { type } from "arktype";
import { readDataFile } from "./data-file.ts";
import type { Extra } from "./experiment.ts";

export interface FamilyEntry {
  /** The module, under src/, whose default export is the Family. */
  entry: string;
  models: string[];
  data?: Extra[];
  /** Families whose models it reads. */
  after?: string[];
}

const schema = type({
  families: {
    "[string]": { entry: "string", models: "string[]", "data?": "('treebank' | 'text')[]", "after?": "string[]" },
  },
  papers: { "[string]": "string[]" },
});

const listed = readDataFile("apps/pipeline/families.json", schema);

export const FAMILIES: Record<string, FamilyEntry> = listed.families;
/** Each paper's families. */
export const PAPERS: Record<string, string[]> = listed.papers;

export function lookUp<T>(table: Record<string, T>, name: string | undefined): T {
  if (name !== undefined && Object.hasOwn(table, name)) return table[name]!;
  throw new InputError(`expected one of ${Object.keys(table).join(", ")}, but got ${name ?? "nothing"}`);
}

/** Imports a module under src/ by name, so that no task loads, or depends on, another family's code. */
export async function importDefault<T>(module: string): Promise<T> {
  const extension = import.meta.url.slice(-3);
  const url = new URL(`../${module.replace(/\.ts$/, extension)}`, import.meta.url);
  return ((await import(url.href)) as { default: T }).default;
}
