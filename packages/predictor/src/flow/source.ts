import { type DocumentText, type FixedMark, readDocument, takeMarks, textOffset } from "@yunlu/text";
import type { Flow } from "./stages.ts";

/** The user's text, less any marks that were to be read, and what it says. */
export interface Source {
  text: string;
  document: DocumentText;
}

export const asWritten = (text: string): DocumentText => ({
  text,
  sourceLength: text.length,
  edits: [],
  fixed: [],
  markup: [],
  readings: [],
});

/** Adds the user's marks, which count in the source, to the levels that the format demands, and outrank them. */
export function withMarks(document: DocumentText, marks: readonly FixedMark[]): DocumentText {
  if (marks.length === 0) return document;
  const own = marks.map(({ offset, level }) => ({ offset: textOffset(document, offset), level }));
  const taken = new Set(own.map(({ offset }) => offset));
  const fixed = [...document.fixed.filter(({ offset }) => !taken.has(offset)), ...own];
  return { ...document, fixed: fixed.sort((a, b) => a.offset - b.offset) };
}

/** The first stage, for a whole text. */
export function readText(given: string, { settings, format }: Flow): Source {
  const marked = settings.marks ? takeMarks(given) : undefined;
  const text = marked?.text ?? given;
  const document = format ? readDocument(format, text) : asWritten(text);
  return { text, document: marked ? withMarks(document, marked.fixed) : document };
}
