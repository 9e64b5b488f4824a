import type {
  DataSource,
  ModelFile,
  ModelKind,
  Predictor,
  Progress,
  Schema,
  Segmenter,
  TrainingData,
  Utterance,
} from "@yunlu/core";
import type { Segmented } from "@yunlu/lexical";
import type { PaperResults } from "./results.ts";

export type Prepared = Segmented<Utterance>;

/** Data besides the prosody corpus. A task may read only what families.json lists for it, or the cache would miss changes. */
export type Extra = "treebank" | "text";

/** What calibration and training may see. The test split is not here. */
export interface TrainingContext {
  seed: number;
  progress: Progress;
  segmenter: Segmenter;
  train: readonly Prepared[];
  dev: readonly Prepared[];
  /** The prosody corpus. `starter` is true for the model-labelled corpus that ships in data/. */
  corpus: { name: string; starter: boolean; terms?: string };
  /** Dependency trees with the treebank's own words, tags and script. */
  treebank(): { train: Prepared[]; dev: Prepared[]; sources: DataSource[] };
  /** Punctuated passages with the segmenter's words, parsed afresh on each pass so that memory stays small. */
  text(): { passages: Iterable<Segmented>; sources: DataSource[] };
  /** Passages with a corpus's own words and tags, such as PKU's. Part of the "text" data; may be empty. */
  tagged(): { passages: Iterable<Segmented>; sources: DataSource[] };
  /** The above, ready for `ModelKind.train`, with the sources for the model card. */
  trainingData(...extras: Extra[]): TrainingData;
  /** A model of a family that this task comes after. */
  modelFile(name: string): ModelFile;
}

export interface Calibration<Search = unknown> {
  /** The chosen parameters, by model name. */
  parameters: Record<string, object>;
  /** What was tried and how it scored on dev, as JSON, for the report. */
  search: Search;
}

/** One model family's part in the pipeline: the default export of its entry in families.json. */
export interface Family<Grid = unknown, Search = unknown> {
  /** Checks this family's section of `grids` in the config. */
  grid: Schema<Grid>;
  calibrate(context: TrainingContext, grid: Grid): Promise<Calibration<Search>>;
  /** One file for each of the family's models. */
  train(context: TrainingContext, calibration: Calibration<Search>): Promise<ModelFile[]>;
}

/** What a paper's experiments may see: everything, for reporting only. */
export interface StudyContext extends TrainingContext {
  test: readonly Prepared[];
  testTrees(): Prepared[];
  calibration<Search>(family: string): Calibration<Search>;
  /** Loads artifacts/models/NAME.model. */
  predictor(kind: Pick<ModelKind, "name" | "load">): Promise<Predictor>;
  /** The paper's own figures, from data/papers/PAPER.json. */
  published<T>(schema: Schema<T>): T;
}

/** The default export of papers/PAPER/study.ts. */
export type Study = (context: StudyContext) => Promise<PaperResults>;
