/** Lines up rows of ASCII cells. Columns from `firstNumeric` on are aligned to the right. */
export function table(rows: readonly (readonly string[])[], firstNumeric = Infinity): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const pad = (cell: string, column: number): string =>
    column >= firstNumeric ? cell.padStart(width(column)) : cell.padEnd(width(column));
  return rows.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}
