// What both entry points export. Nothing here may refer to weights.
export { InputError } from "@yunlu/core";
export type { Break, Level, MarkedText, ModelCard, ModelFile, Predictor, Segmenter } from "@yunlu/core";
export type { LoadOptions, TextPredictor } from "./load.ts";
export { combineClassic } from "./models/combine-classic.ts";
export { MODEL_NAMES, modelKind, type ModelName } from "./models/registry.ts";
export type { ModelSource } from "./models/source.ts";
export {
  createFormatter,
  type EngineName,
  engineRequests,
  ENGINES,
  type Format,
  formatBreaks,
  type FormatOptions,
  FORMATS,
} from "@yunlu/output";
export type { Marked, Spoken, SsmlOptions, Syllable } from "@yunlu/output";
export { type InlineTag, trainingView } from "@yunlu/text";
export type {
  Chunk,
  ChunkOptions,
  Input,
  PhraseSpan,
  Prediction,
  PredictOptions,
  Readings,
  Section,
  SentenceSpan,
  Span,
  StreamOptions,
} from "./types.ts";
