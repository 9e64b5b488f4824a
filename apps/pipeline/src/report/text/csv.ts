import { formatNumber, isInterval, type ReportCell, type ReportTable } from "../table.ts";

// A spreadsheet runs a cell that starts like this as a formula; an apostrophe keeps it text.
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
const SIGNED_NUMBER = /^[+-]\d+(?:\.\d+)?%?$/;

function field(cell: ReportCell | undefined, digits?: number): string {
  if (typeof cell === "number") return Number.isFinite(cell) ? formatNumber(cell, digits) : "";
  if (typeof cell !== "string") return "";
  const text = FORMULA.test(cell) && !SIGNED_NUMBER.test(cell) ? `'${cell}` : cell;
  // Some locales split at semicolons or tabs.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** RFC 4180. An interval takes three columns, and a missing figure is an empty field. */
export function csvTable({ columns, rows }: ReportTable): string {
  const fields = columns.flatMap(({ title, digits, published }, index) => {
    const name = published ? `${title} (published)` : title;
    const cells = rows.map((row) => row[index]);
    if (!cells.some(isInterval)) return [[name, ...cells].map((cell) => field(cell, digits))];
    return (["value", "low", "high"] as const).map((part) => [
      field(part === "value" ? name : `${name} ${part}`),
      ...cells.map((cell) => field(isInterval(cell) ? cell[part] : null, digits)),
    ]);
  });
  const lines = Array.from({ length: rows.length + 1 }, (_, line) => fields.map((column) => column[line]).join(","));
  const text = `${lines.join("\r\n")}\r\n`;
  // Excel reads UTF-8 only after a byte order mark.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
