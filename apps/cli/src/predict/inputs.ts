import { type Input, inputOfFile, INPUTS } from "@yunlu/text";
import { columnNumber, type ColumnOptions } from "./columns.ts";

const TABLES = ["csv", "tsv", "jsonl"] as const;
export type Table = (typeof TABLES)[number];

export const ALL_INPUTS = [...INPUTS, ...TABLES] as const;
export type AnyInput = Input | Table;

const TABLE_EXTENSIONS = new Map<string, Table>([
  ...TABLES.map((table) => [table, table] as const),
  ["ndjson", "jsonl"],
  // As NeMo's manifests are called.
  ["json", "jsonl"],
]);

export type InputFlags = ColumnOptions & { input?: AnyInput | undefined };

export const isTable = (input: AnyInput): input is Table => TABLES.some((table) => table === input);
export const isDocument = (input: AnyInput): boolean => input !== "lines" && !isTable(input);

/** How to read the source of this name: as `--input` says, or else as its extension and the other flags suggest. */
export function inputOf(name: string, flags: InputFlags): AnyInput {
  if (flags.input) return flags.input;
  // These flags describe a file list, whatever it is called.
  if (flags.id !== undefined) return "lines";
  const table = TABLE_EXTENSIONS.get(/\.(\w+)$/.exec(name)?.[1]!.toLowerCase() ?? "");
  if (table) return table;
  const hasNames = flags.header !== undefined || (flags.column !== undefined && !columnNumber(flags.column));
  if (hasNames) return "csv";
  return (flags.column ?? flags.delimiter) ? "lines" : (inputOfFile(name) ?? "lines");
}
