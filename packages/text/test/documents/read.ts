import { expect } from "vitest";
import { INPUTS, joinDocument, loadInput, readDocument } from "../../src/index.ts";

const FORMATS = Object.fromEntries(await Promise.all(INPUTS.map(async (input) => [input, await loadInput(input)])));

export const readerOf = (input, options) => FORMATS[input](options);
export const read = (input, source, options) => readDocument(FORMATS[input], source, options);

export function readPieces(input, pieces, options) {
  const reader = readerOf(input, options);
  return joinDocument([...pieces.map((piece) => reader.push(piece)), reader.end()]);
}

/** What a document says, with `/` for each line end but the last. It must say the same a character at a time. */
export function says(input, source, options) {
  const { text } = read(input, source, options);
  expect(readPieces(input, source.split(""), options).text).toBe(text);
  return text.trimEnd().replaceAll("\n", "/");
}

/** The text that a document leaves out. It must be the same a character at a time. */
export function omissionsOf(input, source) {
  const [whole, streamed] = [[], []];
  read(input, source, { onOmission: (omission) => whole.push(omission) });
  readPieces(input, source.split(""), { onOmission: (omission) => streamed.push(omission) });
  expect(streamed).toEqual(whole);
  return whole;
}

/** The readings of a document, as `行 hang2`. */
export function readingsOf(input, source) {
  const { text, readings } = readPieces(input, source.split(""));
  return readings.map(({ start, end, pinyin }) => `${text.slice(start, end)} ${pinyin}`);
}

export const RUNS = { seed: 1, numRuns: Number(process.env.YUNLU_RUNS ?? 200) };
