import { hasHan, hasSpoken, InputError } from "@yunlu/core";
import type { Row } from "./row.ts";

export interface ColumnOptions {
  /** True: every line starts with an id. False: none does. Undefined: where one is plain to see. */
  id?: boolean | undefined;
  /** The column that holds the text: its number from 1, or the name that a header or a JSON key gives it. */
  column?: string | undefined;
  /** Whether a table starts with the names of its columns. Undefined: if it looks so. */
  header?: boolean | undefined;
  delimiter?: string | undefined;
}

/** An ASCII id or path, or an audio file's name in any script. */
export const PLAIN_ID = /^([\w./\\:-]{1,512}|[^\t|，。]{1,512}\.(?:wav|mp3|flac|ogg|opus|m4a))([\t|])/i;
/** A whole field that may be an id: ASCII with a digit, a path or an underscore in it. */
export const ID = /^(?=.*[\d_/\\])[\w./\\:-]{1,512}$/;
/** An id that is no number or model name of the text: it has three digits in a row, after a letter or a zero. */
const SURE_ID = /^(?:[a-z][\w./\\:-]*\d{3}|0\d{3})[\w.-]*$/i;
/** An audio file's name as a whole field, wherever in the row and however it is padded or quoted. */
const AUDIO_FIELD = /^ *"?[^，。"]{1,512}\.(?:wav|mp3|flac|ogg|opus|m4a)"? *$/i;
/** The second line of an entry in the Baker corpus. */
export const isPinyin = (line: string): boolean => /^[\t ][\t a-zA-Zü1-6]+$/.test(line) && /[a-z][1-6]/.test(line);

export const columnNumber = (column: string | undefined): number | undefined =>
  /^\d+$/.test(column ?? "") ? Number(column) : undefined;

function pick(fields: readonly string[], index: number, delimiter: string, idIndex = 0): Row {
  const before = fields.slice(0, index).map((field) => field + delimiter);
  const after = fields.slice(index + 1).map((field) => delimiter + field);
  const row = { before: before.join(""), text: fields[index]!, after: after.join("") };
  if (index === idIndex) return row;
  const id = fields[idIndex]!.trim();
  const isQuoted = [id, row.text].every((field) => /^".*"$/.test(field));
  if (!isQuoted) return { ...row, id };
  return { before: `${row.before}"`, text: row.text.slice(1, -1), after: `"${row.after}`, id: id.slice(1, -1) };
}

function byNumber(line: string, column: number, given: string | undefined): Row {
  const delimiter = given ?? /[\t|]/.exec(line)?.[0] ?? "\t";
  const fields = line.split(delimiter);
  if (fields.length >= column) return pick(fields, column - 1, delimiter);
  const count = `${fields.length} separated by ${JSON.stringify(delimiter)}`;
  throw new InputError(`there is no column ${column}: the line has ${count}`);
}

/** In `id|pinyin|text` and `path|speaker|language|text|0` alike, the text is the last column with Han characters. */
function byScript(line: string, delimiter: string): Row {
  const fields = line.split(delimiter);
  const index = fields.findLastIndex((field) => hasHan(field));
  return pick(fields, index > 0 ? index : fields.length - 1, delimiter);
}

/** A row that has an audio file's name in any column. If that comes last, the columns are in reverse. */
function byAudio(line: string): Row | undefined {
  // A text has commas of its own, so it is all that follows the first.
  const [before, id] = /^([\w./\\:-]{1,512})[,;]/.exec(line) ?? [];
  if (before && AUDIO_FIELD.test(id!)) return { before, text: line.slice(before.length), after: "", id };
  const delimiter = /[\t|]/.exec(line)?.[0];
  const fields = delimiter ? line.split(delimiter) : [];
  const audio = fields.findIndex((field) => AUDIO_FIELD.test(field));
  if (audio < 0) return undefined;
  const isText = (field: string, index: number): boolean => index !== audio && hasHan(field);
  const text = audio === fields.length - 1 ? fields.findIndex(isText) : fields.findLastIndex(isText);
  return text < 0 ? undefined : pick(fields, text, delimiter!, audio);
}

function afterId(line: string, given: string | undefined): Row {
  const delimiter = given ?? /[\t|]/.exec(line)?.[0];
  if (delimiter && line.includes(delimiter)) return byScript(line, delimiter);
  const [before, id] = (given ? null : /^\s*(\S+)\s+/.exec(line)) ?? [];
  if (before && id) return { before, text: line.slice(before.length), after: "", id };
  throw new InputError("the line has no text after an id");
}

/** Where a list has its ids, if one line alone does not show it. */
export interface IdLayout {
  delimiter: string;
  place: "first" | "last";
}

export const ID_LAYOUTS: readonly IdLayout[] = ["\t", "|", ",", ";"].flatMap((delimiter) => [
  { delimiter, place: "first" },
  { delimiter, place: "last" },
]);

/** A row whose id may be padded or quoted, or stand after the text. */
function byLayout(line: string, { delimiter, place }: IdLayout, pattern: RegExp): Row | undefined {
  const at = place === "first" ? line.indexOf(delimiter) : line.lastIndexOf(delimiter);
  if (at < 0) return undefined;
  // A text has commas and numbers of its own, so only the comma beside an unmistakable id ends a column.
  const isLoose = /[,;]/.test(delimiter);
  const fields = isLoose ? [line.slice(0, at), line.slice(at + 1)] : line.split(delimiter);
  const id = place === "first" ? 0 : fields.length - 1;
  if (!(isLoose ? SURE_ID : pattern).test(fields[id]!.trim().replace(/^"(.*)"$/, "$1"))) return undefined;
  const text = place === "first" ? fields.findLastIndex(hasHan) : fields.findIndex(hasHan);
  return pick(fields, text >= 0 ? text : place === "first" ? fields.length - 1 : 0, delimiter, id);
}

/** `text|id`, where the line leaves no doubt. */
function byLastId(line: string): Row | undefined {
  const delimiter = /[\t|]/.exec(line)?.[0];
  return delimiter && hasHan(line) ? byLayout(line, { delimiter, place: "last" }, SURE_ID) : undefined;
}

/** Returns a function that splits the lines of one file, taken in order. A line with the `usual` delimiter has an id. */
export function rowReader(options: ColumnOptions, usual?: string, ids?: IdLayout): (line: string) => Row {
  const { id, column, delimiter } = options;
  let lastHadId = false;
  const read = (line: string): Row => {
    if (id === false || line.trim() === "") return { before: "", text: line, after: "" };
    if (lastHadId && isPinyin(line)) return { before: line, text: "", after: "", kind: "pinyin" };
    if (column) return byNumber(line, Number(column), delimiter);
    if (id || delimiter) return afterId(line, delimiter);
    if (/^[\t |]*$/.test(line) && lastHadId) return { before: line, text: "", after: "", kind: "header" };
    const laidOut = ids && byLayout(line, ids, ID);
    if (laidOut) return laidOut;
    if (!PLAIN_ID.test(line)) {
      const row =
        byAudio(line) ?? byLastId(line) ?? (usual && line.indexOf(usual) > 0 ? byScript(line, usual) : undefined);
      if (row) return row;
    }
    const [head, first = "", found = ""] = PLAIN_ID.exec(line) ?? [];
    const rest = line.slice(head?.length);
    const isList = head && (hasHan(rest) || (/\d/.test(first) && (lastHadId || hasSpoken(rest))));
    return isList ? byScript(line, found) : { before: "", text: line, after: "" };
  };
  return (line) => {
    const row = read(line);
    if (line.trim() !== "" && row.kind !== "header") lastHadId = row.id !== undefined;
    return row;
  };
}
