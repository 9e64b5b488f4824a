import { type DataSource, InputError, type Segmenter, type Sentence, type TrainingData } from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { DEFAULT_SHAPE } from "../architecture.ts";
import { Engine } from "../engine.ts";
import type { NeuralParameters } from "../parameters.ts";
import { readPayload } from "../header.ts";
import { type Network, writePayload } from "../payload.ts";
import { calibrate } from "./calibrate.ts";
import { Checkpoints } from "./checkpoint.ts";
import { countVocabulary } from "./counting.ts";
import type { Run } from "./course.ts";
import { averaged, distil, labelWith, sampleSentences } from "./distil.ts";
import { readEncoder } from "./encoder.ts";
import { finetune, withFreshOutput } from "./finetune.ts";
import { randomNetwork } from "./initialise.ts";
import { LabelledCorpus } from "./labelled.ts";
import { pretrain, syllablesIn } from "./pretrain.ts";

type Data = TrainingData & { segmenter: Segmenter };

function check({ train, text }: TrainingData, { distil: size, encoder, scratch, width }: NeuralParameters): void {
  if (!train.some(({ breaks }) => breaks.length > 1))
    throw new InputError("neural needs utterances with breaks inside them, and the training data has none");
  if (size && !text) throw new InputError("distil needs unlabelled text, and none was given");
  if (scratch && encoder) throw new InputError("scratch starts from random weights, so it cannot go with an encoder");
  if (!scratch && width !== DEFAULT_SHAPE.width)
    throw new InputError("width can be set only with scratch; an encoder has its own");
}

/** The network that fine-tuning starts from, and the data behind it that the caller does not know of. */
async function start(
  { train, text, segmenter }: Data,
  { scratch, encoder, passes, width }: NeuralParameters,
  run: Run,
): Promise<{ network: Network; sources: DataSource[] }> {
  if (!scratch) {
    const { network, sources, tuned } = await readEncoder(encoder);
    return { network: tuned ? network : withFreshOutput(network, run.seed), sources };
  }
  function* everything(): Generator<Sentence> {
    for (const utterance of train) yield { text: utterance.text };
    yield* text ?? [];
  }
  const shape = { ...DEFAULT_SHAPE, width };
  const network = text
    ? await pretrain({ text: { [Symbol.iterator]: everything }, segmenter }, shape, passes, run)
    : randomNetwork(shape, countVocabulary(syllablesIn(everything(), segmenter)), run.seed);
  return { network: withFreshOutput(network, run.seed), sources: [] };
}

async function learn(
  first: Network,
  { train, text, segmenter }: Data,
  parameters: NeuralParameters,
  run: Run,
): Promise<Network> {
  const { runs, distil: size } = parameters;
  const corpus = new LabelledCorpus(train, first.vocabulary, segmenter);
  const sentences = size ? sampleSentences(text!, first.vocabulary, segmenter, size, run.seed) : [];
  // Teachers label only punctuated text, and their student meets bare text while it is distilled.
  const tuning = { ...parameters, bare: size ? 0.1 : 0.3 };
  const teachers: Network[] = [];
  for (let index = 0; index < runs; index++) {
    const name = runs > 1 ? `fine-tuning ${index + 1} of ${runs}` : "fine-tuning";
    teachers.push(await finetune(first, corpus, tuning, { ...run, seed: run.seed + 7919 * index }, name));
  }
  if (!size) return averaged(teachers);
  const student = await distil(averaged(teachers), sentences, await labelWith(teachers, sentences, run), run);
  const briefly = { ...tuning, epochs: Math.ceil(tuning.epochs / 8), rate: tuning.rate / 4 };
  return finetune(student, corpus, briefly, run, "fine-tuning the student");
}

/** Trains, quantises, and calibrates the quantised network on dev. */
export async function fit(
  given: TrainingData & { seed: number },
  parameters: NeuralParameters,
): Promise<{ payload: Uint8Array; sources: DataSource[] }> {
  check(given, parameters);
  const data = { ...given, segmenter: given.segmenter ?? (await loadSegmenter()) };
  const checkpoints = parameters.checkpoints ? new Checkpoints(parameters.checkpoints) : undefined;
  const run = { seed: data.seed, progress: data.progress, checkpoints };
  const { network: first, sources } = await start(data, parameters, run);
  const network = await learn(first, data, parameters, run);
  const engine = await Engine.start(readPayload(writePayload(network)));
  const dev = new LabelledCorpus(data.dev ?? [], network.vocabulary, data.segmenter);
  const decisions = {
    punctuated: calibrate(engine, dev.plain.flat()),
    unpunctuated: calibrate(engine, dev.bare.flat()),
  };
  await checkpoints?.clear();
  return { payload: writePayload(network, decisions), sources };
}
