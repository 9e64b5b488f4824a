import { countHan, InputError, locate } from "@yunlu/core";
import { visit } from "jsonc-parser";
import type { Cell, NumberedRow, Row } from "../row.ts";
import type { Lines } from "./lines.ts";
import { idColumn, isOtherName, textColumn } from "./text-column.ts";

/** A string, number, boolean or null of a record, and where it is written. */
interface Leaf {
  /** Its keys and indices from the top, joined by dots. */
  path: string;
  value: unknown;
  start: number;
  end: number;
}

const DEEPEST = 100;
const ONE_TO_A_LINE = "write one record per line, as `jq -c '.[]'` does with an array";

function leavesOf(record: string): Leaf[] {
  const leaves: Leaf[] = [];
  let depth = 0;
  const enter = (): void => {
    if (++depth > DEEPEST) throw new InputError(`the record is nested more than ${DEEPEST} deep`);
  };
  const leave = (): void => void depth--;
  visit(
    record,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue: (value, start, length, _line, _column, path) =>
        void leaves.push({ path: path().join("."), value, start, end: start + length }),
      onError(_, offset) {
        const cause = /^\s*[[{]\s*$/.test(record) ? ONE_TO_A_LINE : `syntax error at character ${offset + 1}`;
        throw new InputError(`the line is not one JSON value: ${cause}`);
      },
    },
    { disallowComments: true },
  );
  return leaves;
}

/** The path of the text in these records. */
function textPath(records: readonly Leaf[][]): string | undefined {
  const han = new Map<string, number>();
  for (const { path, value } of records.flat())
    if (typeof value === "string") han.set(path, (han.get(path) ?? 0) + countHan(value));
  const paths = [...han.keys()];
  return paths[textColumn(paths, [...han.values()]) ?? -1];
}

/** A new text is escaped as the old one was, so that a file of ASCII stays one. */
function cellOf(source: string): Cell {
  const escapes: string[] = source.match(/\\(?:u[\da-f]{4}|.)/gi) ?? [];
  const isAscii = !/[\u0080-\uffff]/.test(source) && escapes.some((escape) => /^\\u(?!00[0-7])/.test(escape));
  const isUpper = escapes.some((escape) => /[A-F]/.test(escape));
  const escaped = (character: string): string => {
    const code = character.charCodeAt(0).toString(16).padStart(4, "0");
    return `\\u${isUpper ? code.toUpperCase() : code}`;
  };
  const write = (text: string): string => {
    const json = JSON.stringify(text).replace(isAscii ? /[\u0080-\uffff]/g : /[\u0085\u2028\u2029]/g, escaped);
    return escapes.includes("\\/") ? json.replaceAll("/", "\\/") : json;
  };
  return { source, write };
}

function rowOf(record: string, usual: string | undefined, given: string | undefined): Row {
  // Only one of them would be marked.
  if (given === undefined && /^\s*\[\s*\{/.test(record))
    throw new InputError(`the line is an array of records: ${ONE_TO_A_LINE}, or name the text with --column`);
  const leaves = record.trim() ? leavesOf(record) : undefined;
  const at = (wanted: string | undefined): Leaf | undefined => leaves?.findLast(({ path }) => path === wanted);
  // A record without the usual key may have its text under another, but a speaker's name is none.
  const others = (): Leaf[] => leaves?.filter(({ path }) => !isOtherName(path)) ?? [];
  const leaf = given === undefined ? (at(usual) ?? at(textPath([others()]))) : at(given);
  if (leaves && given !== undefined && typeof leaf?.value !== "string" && leaf?.value !== null) {
    const keys = leaves.filter(({ value }) => typeof value === "string").map(({ path }) => path);
    throw new InputError(
      `the record has no text at "${given}"${keys.length > 0 ? `, only at ${keys.join(", ").slice(0, 200)}` : ""}`,
    );
  }
  if (!leaves || typeof leaf?.value !== "string")
    return { before: record, text: "", after: "", cell: { source: "", write: () => "" } };
  const id = leaves[idColumn(leaves.map(({ path }) => path))];
  return {
    before: record.slice(0, leaf.start),
    text: leaf.value,
    after: record.slice(leaf.end),
    // A number is taken as it is written, because a long one would be rounded.
    id:
      id && id.value !== null ? (typeof id.value === "string" ? id.value : record.slice(id.start, id.end)) : undefined,
    cell: cellOf(record.slice(leaf.start, leaf.end)),
  };
}

/** The rows of a JSON Lines file. All but the text stays as it is written. */
export async function* jsonRows(lines: Lines, key: string | undefined): AsyncGenerator<NumberedRow> {
  const sample = (key === undefined ? await lines.sample() : []).map((record) => {
    try {
      return leavesOf(record);
    } catch {
      // It is reported in its turn.
      return [];
    }
  });
  const usual = textPath(sample);
  for (let line; (line = await lines.take());) {
    const { text, end, number } = line;
    const row = locate({ line: number }, () => rowOf(text, usual, key));
    yield [{ ...row, before: (number === 1 && text ? lines.mark : "") + row.before, end }, number];
  }
}
