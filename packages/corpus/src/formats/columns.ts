import type { Line } from "./format.ts";

/** ASCII with a digit in it, or a file's name in any script. */
const ID = /^(?:(?=\S*\d)[\w./\\:-]+|[^\s，。#]+\.[a-z]\w{1,3})$/i;
/** Before a comma, a bare number is more likely text: 1,000元. */
const ID_BEFORE_COMMA = /[a-z]|\d{4}/i;
const TEXT_NAME = /^(?:text|sentence|transcript(?:ion)?|content|文本|句子|台词|内容)$/i;

const unquoted = (field: string): string => /^"(.*)"$/.exec(field)?.[1]!.replaceAll('""', '"') ?? field;
const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** A comma or semicolon parts only the id from the text, which may have more of them. */
function fieldsOf(text: string, delimiter: string): string[] {
  const at = text.indexOf(delimiter);
  const isLoose = /[,;]/.test(delimiter);
  const parts = isLoose && at >= 0 ? [text.slice(0, at), text.slice(at + 1)] : text.split(delimiter);
  const fields = parts.map((field) => field.trim());
  return isLoose || fields.every((field) => field.startsWith('"')) ? fields.map(unquoted) : fields;
}

/** The column with the most marks, or else with the most Han characters; of equals, the last. */
function textColumn(rows: readonly string[][], width: number): number {
  const total = (column: number, pattern: RegExp): number =>
    rows.reduce((sum, row) => sum + count(row[column]!, pattern), 0);
  const columns = Array.from({ length: width }, (_, column) => ({
    column,
    marks: total(column, /#[1-4]/g),
    han: total(column, /\p{sc=Han}/gu),
  }));
  return columns.sort((a, b) => a.marks - b.marks || a.han - b.han).at(-1)!.column;
}

function readTable(lines: readonly Line[], delimiter: string): Line[] | undefined {
  if (!lines.every(({ text }) => text.includes(delimiter))) return undefined;
  const all = lines.map(({ text }) => fieldsOf(text, delimiter));
  const names = all[0]!;
  if (all.some((row) => row.length !== names.length)) return undefined;
  const named = names.some((name) => ID.test(name)) ? -1 : names.findIndex((name) => TEXT_NAME.test(name));
  const skipped = named >= 0 && all.length > 1 ? 1 : 0;
  const rows = all.slice(skipped);
  const text = skipped ? named : textColumn(rows, names.length);
  const isSure = skipped > 0 || !/[,;]/.test(delimiter);
  const isId = (field: string): boolean =>
    ID.test(field) && (isSure || (rows.length > 1 && ID_BEFORE_COMMA.test(field)));
  const id = names.findIndex((_, column) => column !== text && rows.every((row) => isId(row[column]!)));
  if (id < 0 || rows.some((row) => !row[text])) return undefined;
  return rows.map((row, index) => ({ ...lines[index + skipped]!, text: `${row[id]}\t${row[text]}`, indented: false }));
}

/**
 * A file list, such as `path|speaker|language|text`, as lines of `id⇥text` without its header and other columns.
 * Undefined unless every line has the same columns, and one of them is an id.
 */
export function listAsEntries(lines: readonly Line[]): Line[] | undefined {
  if (lines.length === 0) return undefined;
  for (const delimiter of ["\t", "|", ",", ";"]) {
    const entries = readTable(lines, delimiter);
    if (entries) return entries;
  }
  return undefined;
}
