import { locate } from "@yunlu/core";
import { type ColumnOptions, rowReader } from "./columns.ts";
import type { Table } from "./inputs.ts";
import type { NumberedRow } from "./row.ts";
import { linesOf, type Source } from "./sources.ts";

/** The rows of a source, each as soon as it has arrived. */
export async function* readRows(
  source: Source,
  input: "lines" | Table,
  options: ColumnOptions & { encoding?: string | undefined },
): AsyncGenerator<NumberedRow> {
  const { encoding } = options;
  if (input !== "lines") {
    const lines = new (await import("./tables/lines.ts")).Lines(source, encoding);
    if (input === "jsonl") return yield* (await import("./tables/json-lines.ts")).jsonRows(lines, options.column);
    return yield* (await import("./tables/delimited.ts")).delimitedRows(lines, input, options);
  }
  const read = rowReader(options);
  let line = 0;
  for await (const text of linesOf(source, { encoding })) yield [locate({ line: ++line }, () => read(text)), line];
}
