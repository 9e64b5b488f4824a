export { type DataSource, type ModelCard, type ModelFile, openModel, sealModel } from "./envelope.ts";
export { InputError, locate, type Place } from "./errors.ts";
export { gapLevels, gapOffsets, hasSpoken, normalizeBreaks, spokenText } from "./gaps.ts";
export { COMMON_HAN, countHan, HAN, hasHan, isCommonHan, isHan } from "./han.ts";
export { decodeModel, encodeModel } from "./model-file.ts";
export {
  defineModel,
  type LoadOptions,
  type ModelDefinition,
  type ModelKind,
  type ParameterInfo,
  type TrainingData,
} from "./model-kind.ts";
export { formatMarked, type Notation, parseMarked } from "./notation.ts";
export { packJson, unpackJson } from "./payload.ts";
export { findChild, layOutTrie } from "./trie.ts";
export { unpackTrusted } from "./trusted.ts";
export { progressTo } from "./progress.ts";
export { COMMA_MARGIN, completeBreaks, punctuationLevel } from "./punctuation.ts";
export { type Random, seededRandom, shuffled } from "./random.ts";
export { bisect, firstAfter, mostThatFit } from "./search.ts";
export {
  type Break,
  type FlatScores,
  type GapScores,
  type Level,
  type MarkedText,
  type PerLevel,
  type Predictor,
  type Progress,
  type Segmenter,
  type Sentence,
  unlabelled,
  type Utterance,
  type Word,
} from "./types.ts";
export { type Schema, validate } from "./validate.ts";
