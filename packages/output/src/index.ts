export { type EngineName, engineRequests, ENGINES, requestFits } from "./engines/requests.ts";
export { createFormatter, type Format, formatBreaks, type FormatOptions, FORMATS } from "./formats/table.ts";
export type { Marked, Spoken, Syllable } from "./marked.ts";
export type { SsmlOptions } from "./ssml.ts";
