export { findEngineTags } from "./engine-tags.ts";
export { homophoneOf, onlyReading } from "./homophones.ts";
export { findInlineReadings, type InlineReading } from "./inline.ts";
export { parsePhoneme } from "./spelling.ts";
export { isSyllable, withToneMark } from "./syllables.ts";
export { compileReadings, parseReadingsFile, type Readings, WordReadings } from "./word-readings.ts";
