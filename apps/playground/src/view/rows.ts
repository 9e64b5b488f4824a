import { type Break, gapOffsets, type Level, type MarkedText } from "@yunlu/core";
import { blankTags, type Line } from "../work/lines.ts";

/** A line of the text or, where a line is long, a part of it. */
export interface Row {
  /** Counted from 0. */
  line: number;
  from: number;
  to: number;
}

type Stretch = Pick<Row, "from" | "to">;

/** The text up to a gap, with the punctuation that closes it. */
export interface Piece {
  text: string;
  /** Where the text starts in the line, and where its gap is. */
  start: number;
  offset: number;
  level: Level | 0;
  probability: number | undefined;
}

const ROW_LENGTH = 400;
const PAGE_LENGTH = 2400;
const PAGE_ROWS = 60;

// Closing punctuation stays with the word before it; opening marks and signs go with the next.
const CLOSING = /(?:[^\p{L}\p{N}\p{Ps}\p{Pi}\p{Sc}\-−+#@"']|["'](?![\p{L}\p{N}]))*/uy;
const INSIDE_TOKEN = /(?<=[\p{Script=Latin}\p{Nd}])[.'’]?[\p{Script=Latin}\p{Nd}]/uy;

/** Whether the offset falls inside a number or a Latin word. */
function insideToken(text: string, offset: number): boolean {
  INSIDE_TOKEN.lastIndex = offset;
  return INSIDE_TOKEN.test(text);
}

function closingEnd(text: string, offset: number, limit = text.length): number {
  CLOSING.lastIndex = offset;
  return Math.min(limit, offset + CLOSING.exec(text)![0].length);
}

function rowsOf({ text, breaks }: MarkedText, line: number): Row[] {
  const rows: Row[] = [];
  let from = 0;
  breaks.slice(0, -1).forEach(({ offset, level }, index) => {
    // The weaker a break, the longer a row must be to end at it.
    if (offset - from < ROW_LENGTH + 100 * (4 - level)) return;
    const to = closingEnd(text, offset, breaks[index + 1]!.offset - 1);
    rows.push({ line, from, to });
    from = to;
  });
  return text.trim() ? [...rows, { line, from, to: text.length }] : [];
}

/** Deals the lines into pages that are small enough to draw at every keystroke. */
export function paginate(lines: readonly MarkedText[]): Row[][] {
  const pages: Row[][] = [[]];
  let length = 0;
  for (const row of lines.flatMap(rowsOf)) {
    if (length >= PAGE_LENGTH || pages.at(-1)!.length >= PAGE_ROWS) {
      pages.push([]);
      length = 0;
    }
    pages.at(-1)!.push(row);
    length += row.to - row.from;
  }
  return pages;
}

const within = (breaks: readonly Break[], { from, to }: Stretch): Break[] =>
  breaks.filter(({ offset }) => offset > from && offset <= to);

/** A row as it is read aloud. */
export function sliceRow(line: Line, row: Stretch): MarkedText {
  const moved = within(line.breaks, row).map((found) => ({ ...found, offset: found.offset - row.from }));
  return { text: blankTags(line).slice(row.from, row.to), breaks: moved };
}

/**
 * Cuts a row at each gap that may hold a break, those of `removed` breaks included. The pieces join back into the row;
 * there are none if it is silent.
 */
export function piecesOf(line: Line, row: Stretch, removed: readonly Break[] = []): Piece[] {
  const { text, breaks } = line;
  const { from, to } = row;
  const own = new Map(within(breaks, row).map((found) => [found.offset, found]));
  const gaps = gapOffsets(blankTags(line).slice(from, to))
    .map((offset) => from + offset)
    .filter((offset) => !insideToken(text, offset));
  const kept = within(removed, row).map(({ offset }) => offset);
  const offsets = [...new Set([...gaps, ...own.keys(), ...kept])].sort((a, b) => a - b);
  // The < or [ of a tag stays with the rest of it.
  const tagAfter = (offset: number): number => line.tags?.find((tag) => tag.start >= offset)?.start ?? Infinity;
  let start = from;
  return offsets.map((offset, index) => {
    const next = offsets[index + 1];
    const end = next === undefined ? to : closingEnd(text, offset, Math.min(next - 1, tagAfter(offset)));
    const piece = { text: text.slice(start, end), start };
    start = end;
    return { ...piece, offset, level: own.get(offset)?.level ?? 0, probability: own.get(offset)?.probability };
  });
}

/** Groups pieces into the units that end in a break of `level` or higher. */
export function unitsOf(pieces: readonly Piece[], level: Level): Piece[][] {
  const units: Piece[][] = [[]];
  for (const piece of pieces) {
    units.at(-1)!.push(piece);
    if (piece.level >= level) units.push([]);
  }
  return units.filter((unit) => unit.length > 0);
}

export const textOf = (pieces: readonly Piece[]): string => pieces.map(({ text }) => text).join("");
