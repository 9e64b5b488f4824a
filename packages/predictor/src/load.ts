import { InputError, type ModelCard, type Predictor, type Segmenter } from "@yunlu/core";
import type { Marked } from "@yunlu/output";
import { hasMarks } from "@yunlu/text";
import { cutChunks } from "./chunks/cut.ts";
import type { Decider } from "./decide/levels.ts";
import { loadModel } from "./models/load-model.ts";
import { type ModelSource, readSource, type ShippedModels, shippedName, sourceName } from "./models/source.ts";
import { normalize, run, textsOf } from "./pipeline.ts";
import { userOffset } from "./results/map-back.ts";
import { buildTree } from "./results/tree.ts";
import { checkText, DEFAULTS, resolveSettings, type Settings } from "./settings.ts";
import { readInput } from "./stages/document.ts";
import { OptionalStages } from "./stages/optional.ts";
import type { Pipeline } from "./stages/types.ts";
import { sectionsOf } from "./stream/sections.ts";
import { streamChunks } from "./stream/stream.ts";
import type { Chunk, ChunkOptions, Prediction, PredictOptions, Section, StreamOptions } from "./types.ts";

/** Options given here hold for every call. */
export interface LoadOptions extends StreamOptions {
  /** "neural" or "open" for a model that ships, a model file, or a model of your own. Default: the entry point's. */
  model?: ModelSource | Predictor | undefined;
  /** "neural", "open", or a pinyin model's path, URL or bytes. Default: "open" unless `model` learnt from Baker. */
  pinyinModel?: string | URL | Uint8Array | undefined;
  /** For a model that has no word list of its own. Default jieba. It must be the one that the model was trained with. */
  segmenter?: Segmenter | undefined;
}

export interface TextPredictor {
  /** What the model is and what it learnt from; undefined for a model that came from no file. */
  readonly card: ModelCard | undefined;
  /** Loads what `input`, `spellOut` or `pinyin` needs, for calls that ask for one that loading did not. */
  prepare(options: PredictOptions): Promise<void>;
  /** The breaks of any text, and its tree of sentences, phrases and words. */
  predict(text: string, options?: PredictOptions): Prediction;
  /** `predict` without the tree. */
  mark(text: string, options?: PredictOptions): Marked;
  /** Maps an offset in `spoken.text` to where its mark stands in `text`; undefined inside a spelled-out number. */
  placer(text: string, options?: PredictOptions): (spokenOffset: number) => number | undefined;
  /** Pieces of at most `maxLength`, cut at the best breaks, that join back into the text. */
  chunks(text: string, options?: ChunkOptions): Chunk[];
  /** `mark` for a book: whole paragraphs of about 50,000 characters at a time, so that memory does not grow with the text. */
  sections(text: string, options?: ChunkOptions): Generator<Section, void>;
  /** Chunks of a text that arrives in pieces, each as soon as later text cannot change it. */
  stream(source: AsyncIterable<string> | Iterable<string>, options?: StreamOptions): AsyncGenerator<Chunk, void>;
}

/** The weights that an entry point ships, under the same names for breaks and for pinyin. The first is its default. */
export interface Weights {
  breaks: ShippedModels;
  pinyin: ShippedModels;
}

const MARKS_WARNING =
  "the text seems to have marks such as #1 already, and they are read as text; use --marks (the option marks) to keep them as breaks";

const isOwnModel = (model: LoadOptions["model"]): model is Predictor =>
  typeof model === "object" && model !== null && "predict" in model;

/** Neither jieba nor the guard is loaded for a model that keeps words whole by itself. */
async function loadDecider(options: LoadOptions, shipped: ShippedModels): Promise<Decider & { card?: ModelCard }> {
  const { model: source } = options;
  const loadGuard = (): Promise<typeof import("./decide/word-guard.ts")> => import("./decide/word-guard.ts");
  let shared: Segmenter | undefined;
  const segmenter = async (): Promise<Segmenter> =>
    (shared ??= await (await loadGuard()).sharedSegmenter(options.segmenter));
  let loaded: { model: Predictor; card?: ModelCard };
  if (isOwnModel(source)) loaded = { model: source };
  else if (shippedName(source, shipped)) loaded = await loadModel(source, shipped, options.segmenter);
  else {
    const file = await readSource(source, shipped);
    // Whether a neural model has a word list of its own is known only once it is open.
    const words = file.card.name === "neural" ? options.segmenter : await segmenter();
    loaded = await loadModel(file, shipped, words).catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(error.reason, { file: sourceName(source) }) : error;
    });
  }
  return loaded.model.keepsWords ? loaded : { ...loaded, guard: (await loadGuard()).wordGuard(await segmenter()) };
}

/** The readings of a model that owes nothing to Baker owe it nothing either. Undefined is the entry point's default. */
async function pinyinFor(
  source: LoadOptions["model"],
  weights: Weights,
  loading: Promise<{ card?: ModelCard }>,
): Promise<string | undefined> {
  const name = shippedName(source, weights.breaks);
  if (name) return name;
  const { card } = await loading;
  return !card || card.trainedOn.some((data) => /baker|biaobei|bznsyp|csmsc/i.test(data.name)) ? undefined : "open";
}

/** `loadPredictor` for an entry point's weights. */
export async function loadWith(weights: Weights, options: LoadOptions): Promise<TextPredictor> {
  const base = resolveSettings(DEFAULTS, options);
  const loading = loadDecider(options, weights.breaks);
  const stages = new OptionalStages(async () => ({
    model: options.pinyinModel ?? (await pinyinFor(options.model, weights, loading)),
    shipped: weights.pinyin,
  }));
  const [decider] = await Promise.all([loading, stages.load(base)]);
  let warn = options.onWarning;
  const pipelineOf = (settings: Settings): Pipeline => ({
    settings,
    decider,
    ...stages.pick(settings),
    warnOfMarks(text) {
      if (!warn || settings.marks || !hasMarks(text)) return;
      const listener = warn;
      warn = undefined;
      listener(MARKS_WARNING);
    },
  });
  const basePipeline = pipelineOf(base);
  const pipelineFor = (own: StreamOptions | undefined): Pipeline =>
    own ? pipelineOf(resolveSettings(base, own)) : basePipeline;
  return {
    card: decider.card,
    prepare: async (own) => stages.load(resolveSettings(base, own)),
    mark: (text, own) => run(text, pipelineFor(own)).marked,
    predict(text, own) {
      const passage = run(text, pipelineFor(own));
      return Object.assign(passage.marked, { sentences: buildTree(passage) });
    },
    placer(text, own) {
      const pipeline = pipelineFor(own);
      const document = readInput(text, pipeline);
      const texts = textsOf(normalize(document, pipeline), document, pipeline);
      return (offset) => userOffset(texts, offset);
    },
    chunks(text, own) {
      const pipeline = pipelineFor(own);
      return cutChunks(run(text, pipeline), pipeline.settings);
    },
    sections(text, own) {
      checkText(text);
      return sectionsOf(text, pipelineFor(own));
    },
    stream(source, own) {
      const settings = resolveSettings(base, own);
      return streamChunks(source, () => stages.load(settings).then(() => pipelineOf(settings)));
    },
  };
}
