import { formatMarked, InputError, type MarkedText } from "@yunlu/core";
import { formatSsml, type SsmlOptions } from "./ssml.ts";

export const FORMATS = ["baker", "json", "ssml", "wetts", "paddlespeech", "aishell3"] as const;
export type Format = (typeof FORMATS)[number];

/** Writes a prediction or a chunk for another program. `options` apply to SSML. */
export function formatBreaks(marked: MarkedText, format: Format = "baker", options: SsmlOptions = {}): string {
  if (!FORMATS.includes(format)) throw new InputError(`there is no format "${format}"; choose ${FORMATS.join(", ")}`);
  if (format === "json") return JSON.stringify({ text: marked.text, breaks: marked.breaks });
  return format === "ssml" ? formatSsml(marked, options) : formatMarked(marked, format);
}
