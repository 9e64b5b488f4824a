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

/** Padded so that the source reads as a table too. */
function gridOf(table: ReportTable): string {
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
  return lines
    .toSpliced(1, 0, rule)
    .map((cells) => `| ${cells.map(pad).join(" | ")} |`)
    .join("\n");
}

/** One item for each row, with the cells of the columns that are set aside. Only the first goes without its title. */
function asidesOf({ columns, rows }: ReportTable): string {
  const asides = columns.flatMap((column, index) => (column.aside ? [{ column, index }] : []));
  if (asides.length === 0) return "";
  const items = rows.map((row) => {
    const parts = asides.map(({ column, index }, place) => {
      const text = formatCell(row[index], column);
      return place === 0 ? text : `${column.title}: ${text}`;
    });
    return `- **${escapeMarkdown(formatCell(row[0], columns[0]!))}:** ${escapeMarkdown(parts.join(". "))}`;
  });
  return items.join("\n");
}

/** The table with its title and note. */
export function markdownTable(table: ReportTable): string {
  const inGrid = (_: unknown, index: number): boolean => !table.columns[index]?.aside;
  const short = { ...table, columns: table.columns.filter(inGrid), rows: table.rows.map((row) => row.filter(inGrid)) };
  const asides = asidesOf(table);
  const onlyKeys = asides !== "" && short.columns.length === 1;
  const blocks = [
    `### ${escapeMarkdown(table.title)}`,
    onlyKeys ? "" : gridOf(short),
    asides,
    escapeMarkdown(noteOf(table)),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
