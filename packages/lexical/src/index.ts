export { baselinePredictor } from "./baseline.ts";
export * from "./iwp.ts";
export { loadSegmenter, segmenterOf, TAGS } from "./jieba.ts";
export { alignBreaks, type Alignment, type Juncture, juncturesOf } from "./junctures.ts";
export * from "./lattice.ts";
export { splitLongWords } from "./long-words.ts";
export * from "./mutual-information.ts";
export { defineWordModel } from "./word-model.ts";
export { isSpoken, segmentAll, type Segmented, wordEnd, wordLength, wordsOf } from "./words.ts";
