import { InputError } from "@yunlu/core";
import { joinDocument } from "./parts.ts";
import type { DocumentFormat, DocumentText, ReadOptions } from "./types.ts";

export { joinDocument };

export const INPUTS = [
  "lines",
  "prose",
  "verse",
  "markdown",
  "html",
  "ssml",
  "srt",
  "vtt",
  "lrc",
  "ass",
  "epub",
] as const;
export type Input = (typeof INPUTS)[number];

/** A format's code, and the parser behind it, is imported only when it is asked for. */
const FORMATS: Record<Input, { extensions: string[]; load: () => Promise<DocumentFormat> }> = {
  lines: { extensions: [], load: async () => (await import("./lines.ts")).lines },
  prose: { extensions: [], load: async () => (await import("./prose/prose.ts")).prose },
  verse: { extensions: [], load: async () => (await import("./verse.ts")).verse },
  markdown: {
    extensions: ["md", "markdown", "mdown", "mkd"],
    load: async () => (await import("./markdown/blocks.ts")).markdown,
  },
  html: { extensions: ["html", "htm", "xhtml"], load: async () => (await import("./markup/html.ts")).html },
  ssml: { extensions: ["ssml"], load: async () => (await import("./markup/ssml.ts")).ssml },
  srt: { extensions: ["srt"], load: async () => (await import("./subtitles/cues.ts")).srt },
  vtt: { extensions: ["vtt"], load: async () => (await import("./subtitles/cues.ts")).vtt },
  lrc: { extensions: ["lrc"], load: async () => (await import("./subtitles/lrc.ts")).lrc },
  ass: { extensions: ["ass", "ssa"], load: async () => (await import("./subtitles/ass.ts")).ass },
  epub: { extensions: ["epub"], load: async () => (await import("./markup/html.ts")).chapter },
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

/** What a whole document says. */
export function readDocument(format: DocumentFormat, source: string, options?: ReadOptions): DocumentText {
  const reader = format(options);
  return joinDocument([reader.push(source), reader.end()]);
}
