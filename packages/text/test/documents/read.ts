import { expect } from "vitest";
import { INPUTS, joinDocument, loadInput, readDocument } from "../../src/index.ts";

const FORMATS = Object.fromEntries(await Promise.all(INPUTS.map(async (input) => [input, await loadInput(input)])));

export const readerOf = (input) => FORMATS[input]();
export const read = (input, source) => readDocument(FORMATS[input], source);

export function readPieces(input, pieces) {
  const reader = readerOf(input);
  return joinDocument([...pieces.map((piece) => reader.push(piece)), reader.end()]);
}

/** What a document says, with `/` for each line end but the last. It must say the same a character at a time. */
export function says(input, source) {
  const { text } = read(input, source);
  expect(readPieces(input, source.split("")).text).toBe(text);
  return text.trimEnd().replaceAll("\n", "/");
}

/** The readings of a document, as `行 hang2`. */
export function readingsOf(input, source) {
  const { text, readings } = readPieces(input, source.split(""));
  return readings.map(({ start, end, pinyin }) => `${text.slice(start, end)} ${pinyin}`);
}

export const RUNS = { seed: 1, numRuns: Number(process.env.YUNLU_RUNS ?? 200) };
