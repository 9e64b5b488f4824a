import { columnKinds, formatCell, headingOf, noteOf, type ReportTable } from "../table.ts";

const WIDEST_PADDING = 36;

/** One line that Markdown shows as it stands. */
export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s*[\r\n]\s*/g, " ")
    .trim()
    .replace(/[\\`*_[\]<|~$]|&(?=#?\w+;)|#(?!\d)/g, "\\$&")
    .replace(/^(?:>|[-+=](?!\d))/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** Columns in a terminal, where Chinese characters take two. */
const widthOf = (text: string): number => text.replace(/[\p{Script=Han}\u3000-\u303f\uff01-\uff60]/gu, "  ").length;

/** The table with its title and note, padded so that the source reads as a table too. */
export function markdownTable(table: ReportTable): string {
  const { columns, rows } = table;
  const right = columnKinds(table).map((kind) => kind === "number");
  const lines = [
    columns.map(headingOf),
    ...rows.map((row) => columns.map((column, index) => formatCell(row[index], column))),
  ].map((cells) => cells.map(escapeMarkdown));
  const widths = columns.map((_, index) =>
    Math.min(WIDEST_PADDING, Math.max(3, ...lines.map((cells) => widthOf(cells[index]!)))),
  );
  const pad = (cell: string, index: number): string => {
    const space = " ".repeat(Math.max(0, widths[index]! - widthOf(cell)));
    return right[index] ? space + cell : cell + space;
  };
  const rule = widths.map((width, index) => "-".repeat(width - 1) + (right[index] ? ":" : "-"));
  const grid = lines.toSpliced(1, 0, rule).map((cells) => `| ${cells.map(pad).join(" | ")} |`);
  const blocks = [`### ${escapeMarkdown(table.title)}`, grid.join("\n"), escapeMarkdown(noteOf(table))];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
