export { type AttachmentScores, scoreAttachment } from "./attachment.ts";
export { type Constituent, constituentsOf, type SrlReading, type Surroundings } from "./constituents.ts";
export { Parser, type ParserModel, parserSchema, sentenceRanges } from "./parser.ts";
export { FUNCTIONS, type GrammaticalFunction } from "./relations.ts";
export { POS_GROUPS, posGroup, type PosGroup } from "./tags.ts";
export { type ParserOptions, trainParser } from "./train.ts";
export { hasTree } from "./tree.ts";
export { adaptTreebank } from "./treebank.ts";
