import { isPinyin } from "./entries.ts";
import type { Line } from "./format.ts";

/** ASCII with a digit in it, or a file's name in any script. */
const ID = /^(?:(?=\S*\d)[\w./\\:-]+|[^\s，。#]+\.[a-z]\w{1,3})$/i;
/** Before a comma, a bare number is more likely text: 1,000元. */
const ID_BEFORE_COMMA = /[a-z]|\d{4}/i;
const MOST_TITLES = 8;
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

/** In Baker's file each row has its pinyin on the next line, in the text's column. */
function pinyinOf(line: Line, delimiter: string): string | undefined {
  if (/[#\p{sc=Han}]/u.test(line.text)) return undefined;
  const fields = fieldsOf(line.text, delimiter).filter(Boolean);
  const isIndented = line.indented || line.text.replace(/^""/, "").startsWith(delimiter);
  const isAlone = fields.length === 1 && isPinyin({ ...line, text: fields[0]! });
  return isIndented || isAlone ? fields.find((field) => /[a-z][1-6]/.test(field)) : undefined;
}

function readTable(given: readonly Line[], delimiter: string): Line[] | undefined {
  const pinyin = given.map((line) => pinyinOf(line, delimiter));
  const isRow = (line: Line, index: number): boolean =>
    pinyin[index] === undefined && fieldsOf(line.text, delimiter).filter(Boolean).length > 1;
  const [first, lines] = [given.findIndex(isRow), given.filter(isRow)];
  const isStray = (line: Line, index: number): boolean => index > first && !pinyin[index] && !isRow(line, index);
  if (first < 0 || first > MOST_TITLES || given.some(isStray)) return undefined;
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
  const entries = new Map(rows.map((row, index) => [lines[index + skipped], `${row[id]}\t${row[text]}`]));
  return given.flatMap((line, index) => {
    if (skipped && index <= first) return [];
    const entry = entries.get(line);
    if (entry) return { ...line, text: entry, indented: false };
    return pinyin[index] ? { ...line, text: pinyin[index], indented: true } : line;
  });
}

/**
 * A file list, such as `path|speaker|language|text`, as lines of `id⇥text` without its header and other columns. Pinyin
 * lines stay, and so do the titles above a list without a header. Undefined unless every row has the same columns, and
 * one of them is an id.
 */
export function listAsEntries(lines: readonly Line[]): Line[] | undefined {
  for (const delimiter of ["\t", "|", ",", ";"]) {
    const entries = readTable(lines, delimiter);
    if (entries) return entries;
  }
  return undefined;
}
