export { cutOffsets } from "./scan/cuts.ts";
export { fold } from "./scan/fold.ts";
export { graphemeStart } from "./scan/graphemes.ts";
export { hasMarks, takeMarks } from "./scan/marks.ts";
export { mayYetRunOn } from "./scan/quotations.ts";
export { simplify } from "./scan/simplify.ts";
export {
  aliasOf,
  closesWhatPrecedes,
  isOpeningTag,
  isPauseTag,
  type TagSpan,
  tagSpans,
  withoutTags,
} from "./scan/tag-roles.ts";
export { findTags, type InlineTag, tagLength, unfinishedTag } from "./scan/tags.ts";
export { trainingView } from "./scan/training-view.ts";
export { type Constraints, type FixedMark, scanUnits, type Unit, UnitReader } from "./scan/units.ts";
export { seenOf, type View, viewOf } from "./scan/view.ts";
export { type WordList, wordList } from "./scan/word-list.ts";
export { type Input, inputOfFile, INPUTS, joinDocument, loadInput, readDocument } from "./documents/index.ts";
export type { DocumentFormat, DocumentReader, DocumentText, Omission, ReadOptions } from "./documents/types.ts";
export { asWritten } from "./documents/parts.ts";
export {
  changesOf,
  compose,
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
