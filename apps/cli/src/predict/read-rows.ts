import type { ColumnOptions } from "./columns.ts";
import type { Table } from "./inputs.ts";
import type { NumberedRow } from "./row.ts";
import type { Source } from "./sources.ts";
import { Lines } from "./tables/lines.ts";
import { listRows } from "./tables/lists.ts";

/** The rows of a source, each as soon as it has arrived. */
export async function* readRows(
  source: Source,
  input: "lines" | Table,
  options: ColumnOptions & { encoding?: string | undefined },
): AsyncGenerator<NumberedRow> {
  const lines = new Lines(source, { encoding: options.encoding, exact: input !== "lines" });
  if (input === "lines") yield* listRows(lines, options);
  else if (input === "jsonl") yield* (await import("./tables/json-lines.ts")).jsonRows(lines, options.column);
  else yield* (await import("./tables/delimited.ts")).delimitedRows(lines, input, options);
}
