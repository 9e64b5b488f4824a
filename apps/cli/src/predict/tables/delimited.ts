import { countHan, hasHan, InputError, locate } from "@yunlu/core";
import { columnNumber, type ColumnOptions } from "../columns.ts";
import type { NumberedRow, Row } from "../row.ts";
import { LONGEST_LINE } from "../sources.ts";
import { cellOf, type Field, splitFields } from "./fields.ts";
import { findLayout, type Layout } from "./layout.ts";
import type { Line, Lines } from "./lines.ts";
import { listRows } from "./lists.ts";
import { idColumn, plainName, textColumn } from "./text-column.ts";

type TableRecord = Line & { fields: Field[] };

/** The record that starts with this line and goes on while a quote is open. `width` is the table's, once known. */
async function readRecord(first: Line, lines: Lines, delimiter: string, width: number): Promise<TableRecord> {
  let { text, end } = first;
  let { fields, open } = splitFields(text, delimiter);
  // Files separated by tabs or bars are often written with no quoting, so between two whole rows a lone quote is text.
  if (open && /^[\t|]$/.test(delimiter) && fields.length >= width) {
    const next = await lines.peek();
    open = next !== undefined && next.text.split(delimiter).length < fields.length;
  }
  while (open) {
    const next = await lines.take();
    if (!next || text.length > LONGEST_LINE)
      throw new InputError("a quote opens a field here and is never closed", { line: first.number });
    [text, end] = [text + end + next.text, next.end];
    if (next.text.replaceAll('""', "").includes('"')) ({ fields, open } = splitFields(text, delimiter));
  }
  return { text, end, number: first.number, fields };
}

function namedColumn(names: readonly string[], column: string): number {
  const index = names.includes(column) ? names.indexOf(column) : names.map(plainName).indexOf(plainName(column));
  if (index >= 0) return index;
  throw new InputError(`there is no column "${column}": the header has ${names.join(", ").slice(0, 200)}`);
}

/** Returns a function that finds the text in each record below the header. */
function textFinder(names: readonly string[], layout: Layout, options: ColumnOptions): (record: TableRecord) => Row {
  const { delimiter } = layout;
  const given = options.column && (columnNumber(options.column) ?? namedColumn(names, options.column) + 1);
  let column = given ? given - 1 : textColumn(names, layout.han);
  let width = names.length;
  return ({ text, fields, end }) => {
    const asItIs: Row = { before: text, text: "", after: "", end };
    if (fields.every(({ value }) => !value.trim())) return asItIs;
    width ||= fields.length;
    const count = `${fields.length} separated by ${JSON.stringify(delimiter)}`;
    const mayBeRagged = names.length === 0 && (given || options.delimiter);
    if (!mayBeRagged && fields.slice(width).some(({ value }) => value.trim()))
      throw new InputError(`the table has ${width} columns, but this row has ${count}; put quotes around its text`);
    column ??= textColumn(
      names,
      fields.map(({ value }) => countHan(value)),
    );
    if (column === undefined) return asItIs;
    const field = fields[column];
    if (!field && !given && (!hasHan(text) || text.startsWith("#"))) return asItIs;
    if (!field) throw new InputError(`there is no column ${column + 1}: the line has ${count}`);
    const id = idColumn(names) >= 0 ? idColumn(names) : column > 0 ? 0 : layout.idColumn;
    return {
      before: text.slice(0, field.start),
      text: field.value,
      after: text.slice(field.end),
      id: fields[id]?.value.trim() || undefined,
      cell: cellOf(text, field, delimiter),
      end,
    };
  };
}

/** The rows of a CSV or TSV file, or of a file list that is called one. */
export async function* delimitedRows(
  lines: Lines,
  input: "csv" | "tsv",
  options: ColumnOptions,
): AsyncGenerator<NumberedRow> {
  const layout = findLayout(await lines.sample(), input, options);
  if (layout.isList) return yield* listRows(lines, options, layout.delimiter);
  let { mark } = lines;
  let findText = layout.hasHeader ? undefined : textFinder([], layout, options);
  let width = 0;
  for (let line; (line = await lines.take()); mark = "") {
    const record = await readRecord(line, lines, layout.delimiter, width || layout.han.length);
    const place = { line: record.number };
    const isTitle = record.number <= layout.titles;
    if (findText && !isTitle) {
      const row = locate(place, () => findText!(record));
      yield [{ ...row, before: mark + row.before }, record.number];
      continue;
    }
    if (!isTitle) {
      const names = record.fields.map(({ value }) => value.trim());
      [findText, width] = [locate(place, () => textFinder(names, layout, options)), names.length];
    }
    yield [{ before: mark + record.text, text: "", after: "", kind: "header", end: record.end }, record.number];
  }
}
