/** A line of text, or a record of a list or table: the text to mark, and what passes through on either side of it. */
export interface Row {
  before: string;
  text: string;
  after: string;
  id?: string | undefined;
  /** A row with no text of its own: a Baker entry's pinyin line, or a table's title, header or empty row. */
  kind?: "pinyin" | "header";
  /** How a table spells its text, with quotes or escapes. */
  cell?: Cell;
  /** Default "\n". */
  end?: string;
}

export interface Cell {
  /** The text as the file has it. */
  source: string;
  /** Spells another text in the same way. */
  write(text: string): string;
  /** Where an offset of the text lies in `source`. Without this, JSON output shows the text alone. */
  locate?(offset: number): number;
}

/** A row, and the line that it starts on. */
export type NumberedRow = [row: Row, line: number];
