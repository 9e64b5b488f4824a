export { type EngineName, engineNeeds, engineRequests, ENGINES, requestFits } from "./engines/requests.ts";
export {
  createFormatter,
  type Format,
  formatBreaks,
  type FormatOptions,
  FORMATS,
  isPhonemeFormat,
  needsPinyin,
} from "./formats/table.ts";
export type { Marked, Reading, Spoken, Syllable } from "./marked.ts";
export type { SsmlOptions } from "./ssml.ts";
