import { seededRandom, shuffled } from "@yunlu/core";
import { architectureOf, CLASSES } from "../architecture.ts";
import { LEVELS } from "../engine.ts";
import { tableLayout } from "../features.ts";
import type { Network } from "../payload.ts";
import { type Course, follow, type Run } from "./course.ts";
import type { Syllabus } from "./distil.ts";
import { initialiseLinear } from "./initialise.ts";
import type { LabelledCorpus } from "./labelled.ts";
import { maskedExample, type Masking } from "./masking.ts";

/** Heavy, because a few thousand utterances are soon learnt by heart. */
const MASKING: Masking = { whole: 0.12, embedding: 0.4 };
const LARGEST_BATCH = 512;
/** Lessons for each labelled sentence. They are about twice as long. */
const LESSON_SHARE = 0.4;

export interface Tuning {
  epochs: number;
  rate: number;
  dropout: number;
  /** The share of utterances that lose their punctuation in an epoch. */
  bare: number;
  /** A teacher's lessons. Each epoch repeats some, lest short utterances undo what long sentences taught. */
  syllabus?: Syllabus | undefined;
}

/** A copy whose output layer predicts break levels instead of pause marks, and does not yet know how. */
export function withFreshOutput(network: Network, seed: number): Network {
  const { output } = architectureOf(network.shape, tableLayout(network.vocabulary.lists).rows);
  const weights = network.weights.slice();
  initialiseLinear(weights, output, seededRandom(seed));
  for (let at = output.at; at < output.bias!; at++) weights[at]! *= 0.1;
  weights.fill(-10, output.bias! + LEVELS, output.bias! + CLASSES);
  return { ...network, weights };
}

export function finetune(
  network: Network,
  corpus: LabelledCorpus,
  { epochs, rate, dropout, bare, syllabus }: Tuning,
  run: Run,
  name = "fine-tuning",
): Promise<Network> {
  const size = corpus.plain.flat().reduce((sum, { levels }) => sum + levels.length, 0);
  // A small corpus gets small batches, and so still some dozens of steps in each epoch.
  const batch = 2 * Math.round(Math.min(Math.max(size / 40, 64), LARGEST_BATCH) / 2);
  const course: Course = {
    name,
    rounds: epochs,
    batch,
    rate,
    tableRate: rate / 2,
    warmUp: Math.ceil((0.05 * epochs * size) / batch),
    decay: 0.02,
    dropout: [Math.min(1.4 * dropout, 0.9), dropout],
    extras: [],
    masses: [1],
    data: () => [corpus.identity(), String(bare), ...(syllabus?.labels ?? [])],
    round(random) {
      const sentences = corpus.epoch({ bare, joins: !syllabus }, random);
      const lessons = Array.from({ length: syllabus ? LESSON_SHARE * sentences.length : 0 }, () => undefined);
      const order = shuffled([...sentences, ...lessons], random);
      return {
        size: order.length,
        example(index) {
          const sentence = order[index];
          if (sentence) return maskedExample(sentence.units, sentence.levels, MASKING, random);
          return syllabus!.example(Math.floor(random() * syllabus!.lessons.length), random);
        },
      };
    },
  };
  return follow(network, course, run);
}
