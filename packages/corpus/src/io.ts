// Files and encodings without the corpus formats, whose schema library is slow to load.
export { readBytes, readText, writeFileAtomic } from "./files.ts";
export { decodeLines, decodeText } from "./text/decode.ts";
export type { DecodeOptions } from "./text/line-decoder.ts";
