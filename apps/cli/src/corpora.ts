import { InputError } from "@yunlu/core";
import { type CorpusFile, parseCorpusFile, READABLE_FORMATS, type ReadOptions } from "@yunlu/corpus";
import { Option } from "commander";
import { inputName, inputText, type Io } from "./io.ts";

export const fromOption = (what: string): Option =>
  new Option("--from <format>", `the format of ${what}, if detection fails`).choices(READABLE_FORMATS);

/** A corpus from a file or standard input. */
export type Corpus = CorpusFile & { name: string };

export async function inputCorpus(path: string, options: ReadOptions, io: Io): Promise<Corpus> {
  const name = inputName(path);
  const text = await inputText(path, options.encoding, io);
  return { name, ...parseCorpusFile(text, { format: options.format, file: name }) };
}

/** Refuses a corpus that has no breaks to learn from or to score against. */
export function checkLabelled(corpus: Corpus): Corpus {
  if (corpus.utterances.length === 0) throw new InputError("the corpus is empty", { file: corpus.name });
  if (corpus.utterances.some(({ breaks }) => breaks.length > 0)) return corpus;
  throw new InputError("the corpus has no breaks; it needs marked lines such as 今天#1天气#2真好#4。", {
    file: corpus.name,
  });
}
