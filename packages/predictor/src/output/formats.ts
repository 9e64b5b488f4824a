import { InputError, type MarkedText } from "@yunlu/core";
import { findTags } from "@yunlu/text";
import { spokenOf } from "../spoken.ts";
import type { Marked } from "../types.ts";
import { requestWriter } from "./engines.ts";
import type { PauseOptions } from "./pauses.ts";
import { formatSpeech } from "./speech.ts";
import { type SsmlOptions, ssmlWriter } from "./ssml.ts";
import { insertMarks, LINE_FORMATS, linesOf } from "./training.ts";

export const FORMATS = ["baker", "json", "ssml", "wetts", "paddlespeech", "aishell3", "speech", "pinyin"] as const;
export type Format = (typeof FORMATS)[number];

export interface FormatOptions extends SsmlOptions, PauseOptions {
  /** With the format `speech`: write what this engine should be sent, one request to a line. */
  engine?: string | undefined;
}

/** A prediction, a chunk, or any text with its breaks. */
type Writable = MarkedText & Pick<Marked, "spoken" | "syllables">;

function formatJson({ text, breaks, spoken, syllables }: Writable): string {
  return JSON.stringify({ text, breaks, spoken: spoken && { text: spoken.text, breaks: spoken.breaks }, syllables });
}

function formatLines(marked: Writable, format: keyof typeof LINE_FORMATS): string {
  const spoken = spokenOf(marked);
  if (format === "baker" && !spoken.spelled && !spoken.syllables) {
    // A document stays as it is even where it has a `#1` of its own, which may be a colour or a link's target.
    return insertMarks(marked, marked.spoken ? [{ start: 0, end: marked.text.length }] : findTags(marked.text));
  }
  if (format === "pinyin" && !spoken.syllables)
    throw new InputError("the format pinyin needs a prediction made with the option pinyin");
  const lines = linesOf(spoken, format === "baker");
  return lines.map((line) => LINE_FORMATS[format](line, spoken.syllables !== undefined)).join("\n");
}

/**
 * `formatBreaks` for the chunks of one text, taken in order. It opens again in each chunk the elements of SSML input
 * that the chunks before it left open.
 */
export function createFormatter(format: Format, options: FormatOptions = {}): (marked: Writable) => string {
  if (!FORMATS.includes(format)) throw new InputError(`there is no format "${format}"; choose ${FORMATS.join(", ")}`);
  if (options.engine !== undefined) {
    if (format !== "speech") throw new InputError(`an engine takes the format speech, not ${format}`);
    const write = requestWriter(options.engine, options);
    // A chunk has been cut to be one request.
    return (marked) => write(spokenOf(marked), !("level" in marked)).join("\n");
  }
  if (format === "json") return formatJson;
  if (format === "speech") return (marked) => formatSpeech(spokenOf(marked), options);
  if (format !== "ssml") return (marked) => formatLines(marked, format);
  const write = ssmlWriter(options);
  return (marked) => write(spokenOf(marked));
}

/** Writes a prediction or a chunk for another program. The default format is `baker`, or `speech` with an engine. */
export function formatBreaks(marked: Writable, format?: Format, options: FormatOptions = {}): string {
  return createFormatter(format ?? (options.engine === undefined ? "baker" : "speech"), options)(marked);
}

/** The requests that say a prediction or a chunk through an engine, each within its limit. */
export function engineRequests(marked: Writable, engine: string, options: SsmlOptions & PauseOptions = {}): string[] {
  return requestWriter(engine, options)(spokenOf(marked), !("level" in marked));
}
