import { InputError } from "@yunlu/core";
import { type CorpusFile, parseCorpus, readCorpusFile, type ReadOptions } from "@yunlu/corpus";
import { inputName, inputText, type Io, STDIN } from "./io.ts";

/** A corpus from a file or standard input. The lines of its utterances are known for a file only. */
export type Corpus = Pick<CorpusFile, "utterances" | "lines"> & { name: string };

export async function inputCorpus(path: string, options: ReadOptions, io: Io): Promise<Corpus> {
  const name = inputName(path);
  if (path !== STDIN) return { name, ...readCorpusFile(path, options) };
  const text = await inputText(path, options.encoding, io);
  return { name, utterances: parseCorpus(text, { format: options.format, file: name }), lines: [] };
}

/** A corpus that must have breaks in it, to learn from or to score against. */
export async function labelledCorpus(path: string, options: ReadOptions, io: Io): Promise<Corpus> {
  const corpus = await inputCorpus(path, options, io);
  if (corpus.utterances.length === 0) throw new InputError("the corpus is empty", { file: corpus.name });
  if (corpus.utterances.some(({ breaks }) => breaks.length > 0)) return corpus;
  throw new InputError("the corpus has no breaks; it needs marked lines such as 今天#1天气#2真好#4。", {
    file: corpus.name,
  });
}
