export {
  type CorpusFile,
  type CorpusFormat,
  formatCorpus,
  parseCorpus,
  parseCorpusFile,
  type ParseOptions,
  READABLE_FORMATS,
  readCorpus,
  readCorpusFile,
  type ReadOptions,
  WRITABLE_FORMATS,
  type WritableFormat,
} from "./corpus.ts";
export * from "./io.ts";
export { type Split, splitByIds, splitCorpus, type SplitOptions } from "./split.ts";
