import { type DataSource, decodeModel, type ModelFile, progressTo } from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { loadConfig } from "../config/config.ts";
import { readArtifact, readJsonArtifact } from "./artifacts.ts";
import { readDataFile } from "./data-file.ts";
import type { Extra, Prepared, StudyContext, TrainingContext } from "./experiment.ts";
import { inArtifacts } from "./paths.ts";
import { type CorpusInfo, readInfo, readPassages, readSplit } from "./prepared.ts";

function sourceOf({ name, terms }: CorpusInfo, role: string, utterances: readonly Prepared[]): DataSource {
  return { name, role, size: utterances.length, ...(terms && { terms }) };
}

function modelFile(name: string): ModelFile {
  return decodeModel(readArtifact(`models/${name}.model`), inArtifacts(`models/${name}.model`));
}

/** `allowed` lists the data that the task's cache key covers; asking for other data is a bug. */
export async function trainingContext(allowed: readonly Extra[] = ["treebank", "text"]): Promise<TrainingContext> {
  const [corpus, train, dev] = [readInfo("prosody"), readSplit("prosody", "train"), readSplit("prosody", "dev")];
  const common = { seed: loadConfig().seed, progress: progressTo(process.stderr), segmenter: await loadSegmenter() };
  const using = <T>(extra: Extra, read: () => T): (() => T) => {
    let value: T | undefined;
    return () => {
      if (!allowed.includes(extra)) throw new Error(`families.json does not list "${extra}" for this task`);
      return (value ??= read());
    };
  };
  const treebank = using("treebank", () => {
    const trees = { train: readSplit("treebank", "train"), dev: readSplit("treebank", "dev") };
    return { ...trees, sources: [sourceOf(readInfo("treebank"), "treebank", trees.train)] };
  });
  const text = using("text", () => readPassages("text"));
  return {
    ...common,
    corpus,
    train,
    dev,
    treebank,
    text,
    tagged: using("text", () => readPassages("tagged")),
    modelFile,
    trainingData: (...extras) => ({
      ...common,
      train,
      dev,
      ...(extras.includes("treebank") && { treebank: treebank().train }),
      ...(extras.includes("text") && { text: text().passages }),
      sources: [
        sourceOf(corpus, "train", train),
        sourceOf(corpus, "dev", dev),
        ...extras.flatMap((extra) => (extra === "text" ? text() : treebank()).sources),
      ],
    }),
  };
}

export async function studyContext(paper: string, allowed?: readonly Extra[]): Promise<StudyContext> {
  const context = await trainingContext(allowed);
  return {
    ...context,
    test: readSplit("prosody", "test"),
    testTrees: () => readSplit("treebank", "test"),
    calibration: (family) => readJsonArtifact(`calibration/${family}.json`),
    predictor: (kind) => kind.load(modelFile(kind.name), { segmenter: context.segmenter }),
    published: (schema) => readDataFile(`data/papers/${paper}.json`, schema),
  };
}
