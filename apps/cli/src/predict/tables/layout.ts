import { countHan, hasHan } from "@yunlu/core";
import { columnNumber, type ColumnOptions, ID, isPinyin, PLAIN_ID } from "../columns.ts";
import { splitFields } from "./fields.ts";
import { isColumnName, isTextName, plainName } from "./text-column.ts";

/** What the opening lines show of a table. */
export interface Layout {
  delimiter: string;
  /** How many lines stand above the table itself, such as a title or Excel's `sep=;`. */
  titles: number;
  hasHeader: boolean;
  /** The Han characters in each column, below the header. */
  han: number[];
  /** The first column whose values are all different and look like ids, or -1. */
  idColumn: number;
  /** It is a file list, whose rows need not be alike and whose quotes are text. */
  isList: boolean;
}

/** No table has it, so it parts a table of one column. */
const NO_DELIMITER = "\0";
export const MOST_TITLES = 8;
/** Excel's way to name the delimiter. */
const STATED = /^"?sep=(.)"?$/i;

/** Whether a line above a list or table may be its title or header. A sentence is text wherever it stands. */
export const isTitle = (line: string): boolean => !/[。！？]/.test(line);

function findIdColumn(records: readonly string[][]): number {
  const hasIds = (column: number): boolean =>
    new Set(records.map((record) => record[column] ?? "").filter((value) => ID.test(value))).size === records.length;
  return records[0]?.findIndex((_, column) => hasIds(column)) ?? -1;
}

/** The header's delimiter, or else the one that ends the first field of most lines. Later ones may be a text's own: `a.wav|好,走吧`. */
function findDelimiter(lines: readonly string[], input: "csv" | "tsv"): string {
  const stated = STATED.exec(lines[0] ?? "")?.[1];
  if (stated) return stated;
  const head = (lines[0] ?? "").replaceAll('"', "");
  const inHeader = /[,;\t|]/.exec(head)?.[0];
  if (inHeader && !/\d/.test(head) && head.split(inHeader).some(isColumnName)) return inHeader;
  const candidates = input === "tsv" ? /[\t|]/ : /[,;\t|]/;
  const votes = new Map<string, number>();
  for (const line of lines) {
    const found = candidates.exec(line.replace(/^ *"[^"]*(?:""[^"]*)*"/, ""))?.[0];
    if (found) votes.set(found, (votes.get(found) ?? 0) + 1);
  }
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? NO_DELIMITER;
}

/** The values of each line. A record of several lines has all of them at its first, and none at the others. */
function recordsOf(lines: readonly string[], delimiter: string): string[][] {
  const records: string[][] = [];
  for (let first = 0; first < lines.length; first = records.length) {
    const upTo = (last: number): ReturnType<typeof splitFields> =>
      splitFields(lines.slice(first, last + 1).join("\n"), delimiter);
    let last = first;
    while (last < lines.length && upTo(last).open) last++;
    if (last === lines.length) last = first;
    records.push(upTo(last).fields.map(({ value }) => value.trim()));
    while (records.length <= last) records.push([]);
  }
  return records;
}

const filled = (record: readonly string[]): number => record.filter(Boolean).length;

function looksLikeHeader(first: readonly string[], rest: readonly string[][]): boolean {
  const isName = (value: string): boolean => value.length <= 40 && !/[。！？，]|^[\d.:-]+$/.test(value);
  if (!first.every(isName)) return false;
  if (first.some(isColumnName) && !/\d/.test(first[0]!)) return true;
  // A name stands out from its column: it lacks the digits that all the values have, or has Han where none has.
  return first.some((name, column) => {
    const values = rest.map((record) => record[column] ?? "").filter(Boolean);
    if (!name || values.length === 0 || /\d/.test(name)) return false;
    if (values.every((value) => /\d/.test(value) && !hasHan(value))) return true;
    return !first.some((value) => hasHan(value) || /\d/.test(value)) && values.every((value) => hasHan(value));
  });
}

export function findLayout(sample: readonly string[], input: "csv" | "tsv", options: ColumnOptions): Layout {
  const name = options.column === undefined || columnNumber(options.column) ? undefined : plainName(options.column);
  const isWanted = (value: string): boolean => (name ? plainName(value) === name : isTextName(value));
  const isOneColumn = isWanted((sample.find(Boolean) ?? "").replaceAll('"', ""));
  const delimiter = options.delimiter ?? (isOneColumn ? NO_DELIMITER : findDelimiter(sample, input));
  const records = recordsOf(sample, delimiter);

  // A title has one value at most, where the table has several.
  const opening = records.slice(0, MOST_TITLES + 1);
  const isComment = (index: number): boolean => /^(?:#\s|sep=)/i.test(sample[index]!) && filled(records[index]!) < 2;
  const named = opening.findIndex((record) => record.some(isWanted) && looksLikeHeader(record, []));
  const wide = opening.findIndex((record, index) => filled(record) > 1 && !isComment(index));
  const start = named >= 0 && (wide < 0 || named <= wide + 2) ? named : wide;
  const below = (index: number): string[][] => records.slice(index + 1).filter(filled);
  const firstFilled = Math.max(0, records.findIndex(filled));
  const hasHeader =
    options.header ?? (name !== undefined || (start >= 0 && looksLikeHeader(records[start]!, below(start))));
  const byName = name === undefined ? -1 : opening.findIndex((record) => record.some(isWanted));
  const isUnderTitles = wide > 0 && sample.slice(0, wide).every(isTitle) && findIdColumn(below(wide - 1)) >= 0;
  const titles = !hasHeader
    ? isUnderTitles
      ? wide
      : Number(STATED.test(sample[0] ?? ""))
    : byName >= 0
      ? byName
      : start >= 0
        ? start
        : firstFilled;

  const han: number[] = [];
  const body = below(hasHeader ? titles : titles - 1);
  for (const record of body) record.forEach((value, column) => (han[column] = (han[column] ?? 0) + countHan(value)));
  const isQuoted = (line: string): boolean => /(?:^|\t)"(?:[^"]|"")*(?:"(?:\t|$))/.test(line);
  const spansLines = records.some((record) => record.length === 0);
  const hasQuoting = delimiter === "\t" && (spansLines || sample.some(isQuoted)) && !sample.some(isPinyin);
  const hasIds = options.column !== undefined || sample.some((line) => PLAIN_ID.test(line));
  const isList = !hasHeader && !STATED.test(sample[0] ?? "") && /^[\t|]$/.test(delimiter) && hasIds && !hasQuoting;
  return { delimiter, titles, hasHeader, han, idColumn: findIdColumn(body), isList };
}
