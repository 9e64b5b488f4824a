import type { Interval } from "@yunlu/evaluation";
import type { Cell, Column } from "../shared/results.ts";

export type ReportCell = Cell | Interval;

/** A table as the writers take it. Its id is unique in the report, and names its files and its anchor. */
export interface ReportTable {
  id: string;
  title: string;
  columns: readonly Column[];
  rows: readonly (readonly ReportCell[])[];
  note?: string | undefined;
}

const PUBLISHED_MARK = "†";
const MISSING = "–";

export const isInterval = (cell: ReportCell | undefined): cell is Interval => typeof cell === "object" && cell !== null;

export function formatNumber(value: number, digits = 2): string {
  if (!Number.isFinite(value)) return MISSING;
  // Rounding can leave "-0.00".
  return value.toFixed(digits).replace(/^-(?=[0.]+$)/, "");
}

export function formatRange({ low, high }: Interval, digits?: number): string {
  // A dash between negative numbers would read as a sign.
  return [low, high].map((value) => formatNumber(value, digits)).join(low < 0 ? " to " : "–");
}

export function formatCell(cell: ReportCell | undefined, { digits }: Column): string {
  if (cell === null || cell === undefined) return MISSING;
  if (isInterval(cell)) return `${formatNumber(cell.value, digits)} (${formatRange(cell, digits)})`;
  return typeof cell === "number" ? formatNumber(cell, digits) : cell;
}

export const formatCount = (count: number): string => count.toLocaleString("en-US");

export const headingOf = ({ title, published }: Column): string => (published ? `${title} ${PUBLISHED_MARK}` : title);

/** How each column is set: figures to the right, labels to the left, and prose wrapped. */
export function columnKinds({ columns, rows }: ReportTable): ("number" | "label" | "prose")[] {
  return columns.map((_, index) => {
    const cells = rows.map((row) => row[index] ?? null);
    if (cells.some((cell) => typeof cell === "string" && cell.length > 36)) return "prose";
    const someFigure = cells.some((cell) => typeof cell === "number" || isInterval(cell));
    return someFigure || cells.every((cell) => cell === null) ? "number" : "label";
  });
}

/** The table's own note, and the key to its published columns. */
export function noteOf({ note, columns }: ReportTable): string {
  const key = columns.some(({ published }) => published) && `${PUBLISHED_MARK} As published, not measured here.`;
  return [note, key].filter(Boolean).join(" ");
}
