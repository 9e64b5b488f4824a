export {
  type CorpusFile,
  type CorpusFormat,
  formatCorpus,
  parseCorpus,
  type ParseOptions,
  READABLE_FORMATS,
  readCorpus,
  readCorpusFile,
  type ReadOptions,
  WRITABLE_FORMATS,
  type WritableFormat,
} from "./corpus.ts";
export { readBytes, readText, writeFileAtomic } from "./files.ts";
export { type Split, splitByIds, splitCorpus, type SplitOptions } from "./split.ts";
export { decodeLines, decodeText } from "./text/decode.ts";
export type { DecodeOptions } from "./text/line-decoder.ts";
