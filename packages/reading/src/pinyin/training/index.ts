export { markedPhrases, parseCharacterFile, parseEntryFile, parsePhraseFile, parseWordCounts } from "./formats.ts";
export type { DictionarySources, Entry, Labelled, PinyinData, Transcribed } from "./sources.ts";
export { type PinyinSettings, trainPinyin } from "./train.ts";
