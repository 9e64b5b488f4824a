import { InputError } from "@yunlu/core";
import { joinMapped, unmapped } from "../mapped-text.ts";
import type { DocumentFormat, DocumentText } from "./types.ts";

export const INPUTS = ["lines", "prose", "verse", "markdown", "html", "ssml", "srt", "vtt", "lrc"] as const;
export type Input = (typeof INPUTS)[number];

const asWritten = (text: string): DocumentText => ({ ...unmapped(text), fixed: [], markup: [], readings: [] });
const lines: DocumentFormat = () => ({ push: asWritten, end: () => asWritten("") });

/** A format's code, and the parser behind it, is imported only when it is asked for. */
const FORMATS: Record<Input, { extensions: string[]; load: () => Promise<DocumentFormat> }> = {
  lines: { extensions: [], load: async () => lines },
  prose: { extensions: [], load: async () => lines },
  verse: { extensions: [], load: async () => lines },
  markdown: { extensions: ["md", "markdown", "mdown", "mkd"], load: async () => lines },
  html: { extensions: ["html", "htm", "xhtml"], load: async () => lines },
  ssml: { extensions: ["ssml"], load: async () => lines },
  srt: { extensions: ["srt"], load: async () => lines },
  vtt: { extensions: ["vtt"], load: async () => lines },
  lrc: { extensions: ["lrc"], load: async () => lines },
};

/** The input that a file's extension stands for, if any. */
export function inputOfFile(name: string): Input | undefined {
  const extension = /\.(\w+)$/.exec(name)?.[1]!.toLowerCase() ?? "";
  return INPUTS.find((input) => FORMATS[input].extensions.includes(extension));
}

/** Imports the code that reads one kind of document. */
export async function loadInput(input: Input): Promise<DocumentFormat> {
  if (!INPUTS.includes(input)) throw new InputError(`unknown input "${input}"; use one of ${INPUTS.join(", ")}`);
  return FORMATS[input].load();
}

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

/** What a whole document says. */
export function readDocument(format: DocumentFormat, source: string): DocumentText {
  const reader = format();
  return joinDocument([reader.push(source), reader.end()]);
}
