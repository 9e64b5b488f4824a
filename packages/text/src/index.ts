export { cutOffsets } from "./scan/cuts.ts";
export { fold } from "./scan/fold.ts";
export { simplify } from "./scan/simplify.ts";
export { findTags, type InlineTag } from "./scan/tags.ts";
export { trainingView } from "./scan/training-view.ts";
export { tagLength } from "./scan/tags.ts";
export { type Input, inputOfFile, INPUTS, joinDocument, loadInput, readDocument } from "./documents/index.ts";
export type { DocumentFormat, DocumentReader, DocumentText } from "./documents/types.ts";
export {
  isRewritten,
  joinMapped,
  type MappedText,
  type Replacement,
  rewrite,
  sourceEnd,
  sourceStart,
  textOffset,
  unmapped,
} from "./mapped-text.ts";
