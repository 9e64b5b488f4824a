import { type Break, InputError, type ModelCard, type Predictor, type Segmenter, type Word } from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { findBreaks } from "./decide/breaks.ts";
import type { Engine } from "./decide/consult.ts";
import { modelKind } from "./models/registry.ts";
import { readModel } from "./models/read-model.ts";
import { type ModelSource, sourceName } from "./models/source.ts";
import { cutChunks } from "./output/chunks.ts";
import { streamChunks } from "./output/stream.ts";
import { buildTree } from "./output/tree.ts";
import { checkText, DEFAULTS, resolveSettings, type Settings } from "./settings.ts";
import { fold } from "./text/fold.ts";
import { takeMarks } from "./text/marks.ts";
import type { Chunk, ChunkOptions, Prediction, PredictOptions, StreamOptions } from "./types.ts";

/** Options given here hold for every call. */
export interface LoadOptions extends StreamOptions {
  /** A model file, or a model of your own. Default: the shipped model. */
  model?: ModelSource | Predictor | undefined;
  /** Default jieba. A model must be loaded with the segmenter that it was trained with. */
  segmenter?: Segmenter | undefined;
}

export interface TextPredictor {
  /** What the model is and what it learnt from; undefined for a model that came from no file. */
  readonly card: ModelCard | undefined;
  /** The breaks of any text, and its tree of sentences, phrases and words. */
  predict(text: string, options?: PredictOptions): Prediction;
  /** `predict` without the tree. */
  mark(text: string, options?: PredictOptions): { text: string; breaks: Break[] };
  /** Pieces of at most `maxLength`, cut at the strongest breaks, that join back into the text. */
  chunks(text: string, options?: ChunkOptions): Chunk[];
  /** Chunks of a text that arrives in pieces, each as soon as later text cannot change it. */
  stream(source: AsyncIterable<string> | Iterable<string>, options?: StreamOptions): AsyncGenerator<Chunk, void>;
}

/** The parts of a model and the dictionary check segment the same text one after another. */
function rememberingLast(segmenter: Segmenter): Segmenter {
  let last: { text: string; words: Word[] } | undefined;
  return {
    segment(text) {
      if (last?.text !== text) last = { text, words: segmenter.segment(text) };
      return last.words;
    },
  };
}

async function loadEngine({ model, segmenter: given }: LoadOptions): Promise<Engine & { card?: ModelCard }> {
  const dictionary = async (): Promise<Segmenter> => rememberingLast(given ?? (await loadSegmenter()));
  if (typeof model === "object" && model && "predict" in model) return { model, segmenter: await dictionary() };
  // In a browser the model and the dictionary download side by side.
  const [file, segmenter] = await Promise.all([readModel(model), dictionary()]);
  try {
    const kind = await modelKind(file.card.name);
    return { model: await kind.load(file, { segmenter }), segmenter, card: file.card };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { file: sourceName(model) }) : error;
  }
}

/** Loads a model, which is the only slow step, and wraps it for real text. */
export async function loadPredictor(options: LoadOptions = {}): Promise<TextPredictor> {
  const base = resolveSettings(DEFAULTS, options);
  const engine = await loadEngine(options);
  // The dictionary and the script tables are built on first use, which should not be a listener's first sentence.
  engine.segmenter.segment(fold("你好"));
  const mark = (given: string, settings: Settings): { text: string; breaks: Break[] } => {
    checkText(given);
    const { text, fixed } = settings.marks ? takeMarks(given) : { text: given, fixed: [] };
    return { text, breaks: findBreaks(engine, text, fixed, settings) };
  };
  return {
    card: engine.card,
    mark: (text, own) => mark(text, resolveSettings(base, own)),
    predict(text, own) {
      const marked = mark(text, resolveSettings(base, own));
      return { ...marked, sentences: buildTree(marked) };
    },
    chunks(text, own) {
      const settings = resolveSettings(base, own);
      return cutChunks(mark(text, settings), settings.maxLength);
    },
    stream: (source, own) => streamChunks(engine, source, resolveSettings(base, own)),
  };
}
