// File lists. Most rows show by themselves what they are; the opening lines settle the rest, and the titles above them.
import { hasSpoken, locate } from "@yunlu/core";
import { type ColumnOptions, ID_LAYOUTS, type IdLayout, rowReader } from "../columns.ts";
import type { NumberedRow } from "../row.ts";
import { isTitle, MOST_TITLES } from "./layout.ts";
import type { Lines } from "./lines.ts";

interface List {
  ids: IdLayout | undefined;
  /** How many lines stand above the first row. */
  titles: number;
}

/** The layout that finds rows from the earliest line on wins, so that no row is taken for a title. */
function findList(sample: readonly string[], usual: string | undefined): List {
  let best: List & { first: number } = { ids: undefined, titles: 0, first: MOST_TITLES + 1 };
  for (const ids of [undefined, ...ID_LAYOUTS]) {
    const rows = sample.map(rowReader({}, usual, ids));
    const first = rows.findIndex(
      ({ id }, index) => id !== undefined && (/\d|\.\w/.test(id) || !isTitle(sample[index]!)),
    );
    if (first < 0 || first >= best.first) continue;
    const body = rows.slice(first).filter(({ text }) => hasSpoken(text));
    const count = new Set(body.flatMap(({ id }) => id ?? [])).size;
    const isList = ids ? count > 1 && count === body.length : body.every(({ id }) => id !== undefined);
    if (isList) best = { ids, titles: sample.slice(0, first).every(isTitle) ? first : 0, first };
  }
  return best;
}

/** The rows of a file list, or the lines of plain text. A line with the `usual` delimiter has an id. */
export async function* listRows(lines: Lines, options: ColumnOptions, usual?: string): AsyncGenerator<NumberedRow> {
  const first = (await lines.peek())?.text ?? "";
  const isDescribed = (options.id ?? options.column ?? options.delimiter) !== undefined;
  // A program that sends a sentence and waits for the answer should not wait for a sample.
  const mayBeList = !lines.isPipe || (first !== "" && isTitle(first)) || /[\t|,;]/.test(first);
  const { ids, titles } = findList(mayBeList && !isDescribed ? await lines.sample() : [], usual);
  const read = rowReader(options, usual, ids);
  let last = 0;
  for (let line; (line = await lines.take()); last = line.number) {
    const { text, number } = line;
    if (number <= last) continue;
    if (number <= titles) yield [{ before: text, text: "", after: "", kind: "header" }, number];
    else yield [locate({ line: number }, () => read(text)), number];
  }
}
