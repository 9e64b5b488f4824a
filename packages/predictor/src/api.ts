// What both entry points export. Nothing here may refer to weights.
export { InputError } from "@yunlu/core";
export type { Break, Level, MarkedText, ModelCard, ModelFile, Predictor, Segmenter } from "@yunlu/core";
export type { LoadOptions, TextPredictor } from "./load.ts";
export { combineClassic } from "./models/combine-classic.ts";
export { MODEL_NAMES, modelKind, type ModelName } from "./models/registry.ts";
export type { ModelSource } from "./models/source.ts";
export { type EngineName, ENGINES } from "./output/engines.ts";
export {
  createFormatter,
  engineRequests,
  type Format,
  formatBreaks,
  type FormatOptions,
  FORMATS,
} from "./output/formats.ts";
export type { SsmlOptions } from "./output/ssml.ts";
export { type InlineTag, trainingView } from "@yunlu/text";
export type {
  Chunk,
  ChunkOptions,
  Input,
  Marked,
  PhraseSpan,
  Prediction,
  PredictOptions,
  Readings,
  SentenceSpan,
  Span,
  Spoken,
  StreamOptions,
  Syllable,
} from "./types.ts";
