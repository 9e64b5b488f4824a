import { locate } from "@yunlu/core";
import type { Input } from "@yunlu/predictor";
import { type Document, documentsOf, warningsOf } from "../predict/documents.ts";
import type { Settings } from "../predict/flags.ts";
import { isTable } from "../predict/inputs.ts";
import { readRows } from "../predict/read-rows.ts";
import { piecesOf, type Source } from "../predict/sources.ts";

/** A text that is spoken in one go. */
interface Text {
  pieces: AsyncIterable<string> | string[];
  input: Input;
  /** For a cell of a table: its line in the file. */
  line?: number;
  /** Names the file in a warning about this text. */
  onWarning: (message: string) => void;
}

/** The lines without their ids and other columns. One that says nothing stays, so that line numbers are right. */
async function* rowTexts(source: Source, settings: Settings): AsyncGenerator<string> {
  for await (const [row] of readRows(source, "lines", settings)) yield `${row.kind ? "" : row.text}\n`;
}

/** Reads a source as `predict` does, and a pipe of running text as `predict --stream` does. */
export async function* textsOf(
  source: Source,
  settings: Settings,
  warn: (message: string) => void,
): AsyncGenerator<Text> {
  for await (const document of documentsOf(source, settings, warn)) yield* textsIn(document, settings, warn);
}

async function* textsIn(
  { source, input }: Document,
  settings: Settings,
  warn: (message: string) => void,
): AsyncGenerator<Text> {
  const { encoding, content = "lines", id, column, delimiter } = settings;
  const onWarning = warningsOf(source, warn);
  const isList = source.size !== undefined || (id ?? column ?? delimiter) !== undefined;
  if (isTable(input)) {
    for await (const [row, line] of readRows(source, input, settings))
      if (!row.kind) yield { pieces: [row.text], input: content, line, onWarning: warningsOf(source, warn, line) };
  } else if (input === "lines" && isList) yield { pieces: rowTexts(source, settings), input, onWarning };
  else yield { pieces: piecesOf(source, { encoding, exact: input !== "lines" }), input, onWarning };
}

/** The length of all the texts; undefined if one comes from a pipe, which can be read only once. */
export async function countCharacters(sources: readonly Source[], settings: Settings): Promise<number | undefined> {
  if (sources.some(({ size }) => size === undefined)) return undefined;
  let count = 0;
  for (const source of sources) {
    try {
      for await (const { pieces } of textsOf(source, settings, () => {}))
        for await (const piece of pieces) count += piece.length;
    } catch (error) {
      locate({ file: source.name }, () => {
        throw error;
      });
    }
  }
  return count;
}
