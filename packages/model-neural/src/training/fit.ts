import {
  COMMA_MARGIN,
  type DataSource,
  InputError,
  type Sentence,
  type TrainingData,
  type Utterance,
} from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { DEFAULT_SHAPE } from "../architecture.ts";
import { Engine } from "../engine.ts";
import { readPayload } from "../header.ts";
import { DISTIL_PASSES, type NeuralParameters } from "../parameters.ts";
import type { Network } from "../payload.ts";
import { Reader } from "../reader.ts";
import { restore } from "../restore.ts";
import { writePayload } from "../write-payload.ts";
import { calibrate } from "./calibrate.ts";
import { Checkpoints } from "./checkpoint.ts";
import { countVocabulary } from "./counting.ts";
import type { Run } from "./course.ts";
import { averaged, distil, syllabusOf } from "./distil.ts";
import { readEncoder, readTeacher } from "./encoder.ts";
import { finetune, withFreshOutput } from "./finetune.ts";
import { randomNetwork } from "./initialise.ts";
import { LabelledCorpus } from "./labelled.ts";
import { pretrain, syllablesIn } from "./pretrain.ts";
import { readTeacherLabels } from "./teacher-labels.ts";
import { besideBetter, labelWith, sampleLessons, type Teacher } from "./teaching.ts";

/** The part that teachers from files have in the labels; the fine-tunings share the rest. */
const TEACHER_SHARE = 0.65;

function check({ train, text }: TrainingData, parameters: NeuralParameters): void {
  const { distil: size, encoder, scratch, teacher, width } = parameters;
  if (!train.some(({ breaks }) => breaks.length > 1))
    throw new InputError("neural needs utterances with breaks inside them, and the training data has none");
  if (size && !text) throw new InputError("distil needs unlabelled text, and none was given");
  if (teacher && !size) throw new InputError("a teacher teaches by labelling text, so it needs distil");
  if (scratch && encoder) throw new InputError("scratch starts from random weights, so it cannot go with an encoder");
  if (!scratch && width !== DEFAULT_SHAPE.width)
    throw new InputError("width can be set only with scratch; an encoder has its own");
}

/** The network that fine-tuning starts from, and the data behind it that the caller does not know of. */
async function start(
  { train, text, segmenter: given }: TrainingData,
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
  // Nothing that ships is used, the word list included.
  const segmenter = given ?? (await loadSegmenter());
  const shape = { ...DEFAULT_SHAPE, width };
  const network = text
    ? await pretrain({ text: { [Symbol.iterator]: everything }, segmenter }, shape, passes, run)
    : randomNetwork(shape, countVocabulary(syllablesIn(everything(), segmenter)), run.seed);
  return { network: withFreshOutput(network, run.seed), sources: [] };
}

/** Quantises a network, and calibrates what that leaves on dev. */
async function finished(network: Network, dev: LabelledCorpus, commaMargin = COMMA_MARGIN): Promise<Uint8Array> {
  const engine = await Engine.start(readPayload(writePayload(network)));
  return writePayload(network, {
    punctuated: calibrate(engine, dev.plain.flat()),
    unpunctuated: calibrate(engine, dev.bare.flat()),
    ...(commaMargin !== COMMA_MARGIN && { commaMargin }),
  });
}

export async function fit(
  data: TrainingData & { seed: number },
  parameters: NeuralParameters,
): Promise<{ payload: Uint8Array; sources: DataSource[] }> {
  check(data, parameters);
  const { runs, distil: size, partial = "no", labels, distilPasses = DISTIL_PASSES } = parameters;
  const checkpoints = parameters.checkpoints ? new Checkpoints(parameters.checkpoints) : undefined;
  const run = { seed: data.seed, progress: data.progress, checkpoints };
  const paths = parameters.teacher ? parameters.teacher.split(",") : [];
  const outsiders = await Promise.all(paths.map((path) => readTeacher(path, data.segmenter)));
  const labelled = labels ? await readTeacherLabels(labels) : undefined;
  const { network: encoder, sources } = await start(data, parameters, run);
  const reader = new Reader(
    encoder.vocabulary,
    encoder.vocabulary.lexicon ?? data.segmenter ?? (await loadSegmenter()),
  );
  const corpusOf = (utterances: readonly Utterance[]): LabelledCorpus =>
    new LabelledCorpus(partial === "no" ? utterances : utterances.map((each) => ({ partial, ...each })), reader);
  const [corpus, dev] = [corpusOf(data.train), corpusOf(data.dev ?? [])];
  const lessons = size ? sampleLessons(data.text!, size, run.seed) : [];

  const syllabus = labelled && syllabusOf(labelled, reader);
  const first = syllabus ? await distil(encoder, syllabus, distilPasses, run) : encoder;

  // Teachers label only punctuated text, and their student meets bare text while it is distilled.
  const tuning = { ...parameters, bare: size && !labelled ? 0.15 : 0.33, syllabus };
  const tuned: Network[] = [];
  for (let index = 0; index < runs; index++) {
    const name = runs > 1 ? `fine-tuning ${index + 1} of ${runs}` : "fine-tuning";
    tuned.push(await finetune(first, corpus, tuning, { ...run, seed: run.seed + 7919 * index }, name));
  }
  let network = averaged(tuned);
  if (size) {
    const teachers: Teacher[] = outsiders.map(({ predictor }) => ({ predictor, share: TEACHER_SHARE / paths.length }));
    const share = (paths.length > 0 ? 1 - TEACHER_SHARE : 1) / runs;
    for (const each of tuned)
      teachers.push({ predictor: await restore(readPayload(await finished(each, dev)), reader.segmenter), share });
    const own = labelWith(teachers, lessons, run.progress);
    const all = syllabusOf(labelled ? besideBetter(own, labelled) : own, reader);
    const student = await distil(network, all, distilPasses, run);
    const briefly = { ...tuning, epochs: Math.ceil(tuning.epochs / 8), rate: tuning.rate / 4 };
    network = await finetune(student, corpus, labelled ? tuning : briefly, run, "fine-tuning the student");
  }
  const payload = await finished(network, dev, parameters.commaMargin);
  await checkpoints?.clear();
  const taught = outsiders.flatMap((outsider) => outsider.sources);
  return { payload, sources: [...sources, ...new Map(taught.map((each) => [each.role + each.name, each])).values()] };
}
