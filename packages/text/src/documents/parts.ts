import { joinMapped } from "../mapped-text.ts";
import type { DocumentText } from "./types.ts";

/** A text that says just what it holds. It is written out, since a spread here cost 4% of the time to mark a line. */
export const asWritten = (text: string): DocumentText => ({
  text,
  sourceLength: text.length,
  edits: [],
  fixed: [],
  markup: [],
  readings: [],
});

/** The parts that a reader gave, as one. */
export function joinDocument(parts: readonly DocumentText[]): DocumentText {
  const whole: DocumentText = { ...joinMapped(parts), fixed: [], markup: [], readings: [] };
  let shift = 0;
  for (const { text, fixed, markup, readings } of parts) {
    for (const { offset, level } of fixed) whole.fixed.push({ offset: offset + shift, level });
    for (const { start, end } of markup) whole.markup.push({ start: start + shift, end: end + shift });
    for (const { start, end, pinyin } of readings)
      whole.readings.push({ start: start + shift, end: end + shift, pinyin });
    shift += text.length;
  }
  return whole;
}
