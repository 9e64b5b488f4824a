import {
  type DataSource,
  decodeModel,
  InputError,
  locate,
  type ModelFile,
  type Predictor,
  type Segmenter,
  type TrainingData,
} from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { DEFAULT_SHAPE, type Shape } from "../architecture.ts";
import { readPayload } from "../header.ts";
import { type Network, networkOf, type StoredNetwork } from "../payload.ts";
import { restore } from "../restore.ts";
import { encoderUrl } from "../encoder-url.ts";
import { writePayload } from "../write-payload.ts";
import { buildLexicon, type ListedWord } from "./build-lexicon.ts";
import { Checkpoints } from "./checkpoint.ts";
import { findWords } from "./find-words.ts";
import { builtin } from "./node.ts";
import { type Corpora, pretrain } from "./pretrain.ts";

const ENCODER_NAME = "neural-encoder";

export type PretrainingData = Pick<Corpora, "text" | "tagged"> &
  Pick<TrainingData, "sources" | "seed" | "segmenter" | "progress"> & {
    /** A word list, which is kept in the model with the words found in the text. It takes the segmenter's place. */
    words?: readonly ListedWord[];
  };

export interface PretrainingOptions extends Partial<Shape> {
  /** Passes over the text. */
  passes: number;
  /** A folder for a checkpoint after each pass. A run that was cut off resumes from it. */
  checkpoints?: string;
}

/** Pre-trains an encoder, which the `encoder` parameter of the neural model can then name. Node only. */
export async function pretrainEncoder(data: PretrainingData, options: PretrainingOptions): Promise<ModelFile> {
  const { seed = 1, progress, sources = [] } = data;
  const { passes, checkpoints: folder, ...sizes } = options;
  const shape = { ...DEFAULT_SHAPE, ...sizes };
  const checkpoints = folder ? new Checkpoints(folder) : undefined;
  const lexicon = data.words && buildLexicon([...data.words, ...findWords(data.text, buildLexicon(data.words))]);
  const segmenter = lexicon ?? data.segmenter ?? (await loadSegmenter());
  const network = await pretrain({ ...data, segmenter, lexicon }, shape, passes, { seed, progress, checkpoints });
  await checkpoints?.clear();
  return {
    card: { name: ENCODER_NAME, parameters: { ...shape, passes }, seed, trainedOn: [...sources] },
    payload: writePayload(network),
  };
}

/** `part` is what the file is to the model in training, and goes before the role of each of its sources. */
async function readPart(
  location: string | URL,
  part: "encoder" | "teacher",
): Promise<{ stored: StoredNetwork; sources: DataSource[]; file: string }> {
  const { readFile } = await builtin("fs/promises");
  const file = typeof location === "string" ? location : location.pathname;
  const bytes = await readFile(location).catch((error: Error) => {
    throw new InputError(`cannot read the ${part}: ${error.message}`, { file });
  });
  const { card, payload } = decodeModel(bytes, file);
  if (card.name !== ENCODER_NAME && card.name !== "neural")
    throw new InputError(`this is a ${card.name} model, not a neural ${part}`, { file });
  const sources = new Map<string, DataSource>();
  for (const source of card.trainedOn) {
    const role = `${part} ${source.role.replace(/^(?:encoder|teacher) /, "")}`;
    sources.set(`${role} ${source.name}`, { ...source, role });
  }
  return { stored: locate({ file }, () => readPayload(payload)), sources: [...sources.values()], file };
}

/** Reads an encoder or a whole neural model; the committed encoder if `path` is empty. */
export async function readEncoder(path: string): Promise<{ network: Network; sources: DataSource[]; tuned: boolean }> {
  const { stored, sources } = await readPart(path || encoderUrl(), "encoder");
  return { network: networkOf(stored), sources, tuned: stored.decisions !== undefined };
}

/** Reads a whole neural model, of any size and vocabulary. */
export async function readTeacher(
  path: string,
  segmenter: Segmenter | undefined,
): Promise<{ predictor: Predictor; sources: DataSource[] }> {
  const { stored, sources, file } = await readPart(path, "teacher");
  if (!stored.decisions) throw new InputError("this is an encoder, and a teacher must be fine-tuned", { file });
  return { predictor: await restore(stored, segmenter), sources };
}
