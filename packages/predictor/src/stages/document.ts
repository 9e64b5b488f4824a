import { asWritten, type DocumentText, type FixedMark, readDocument, takeMarks, textOffset } from "@yunlu/text";
import { checkText } from "../settings.ts";
import type { Document, Pipeline } from "./types.ts";

/** Adds the user's marks, which count in the source, to the levels that the format demands, and outrank them. */
export function withMarks(content: DocumentText, marks: readonly FixedMark[]): DocumentText {
  if (marks.length === 0) return content;
  const own = marks.map(({ offset, level }) => ({ offset: textOffset(content, offset), level }));
  const taken = new Set(own.map(({ offset }) => offset));
  const fixed = [...content.fixed.filter(({ offset }) => !taken.has(offset)), ...own];
  return { ...content, fixed: fixed.sort((a, b) => a.offset - b.offset) };
}

/** The first stage, for a whole text. */
export function readInput(given: string, { settings, format }: Pipeline): Document {
  checkText(given);
  const { text: source, fixed } = settings.marks ? takeMarks(given) : { text: given, fixed: [] };
  return { source, content: withMarks(format ? readDocument(format, source) : asWritten(source), fixed) };
}
