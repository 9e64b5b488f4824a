export * from "../readings/index.ts";
export { openPinyin, type PinyinReader, type ReadOptions, type Syllable } from "./reader.ts";
