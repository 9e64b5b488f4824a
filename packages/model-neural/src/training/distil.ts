import { InputError, seededRandom, type Segmenter, type Sentence, shuffled } from "@yunlu/core";
import { wordsOf } from "@yunlu/lexical";
import { architectureOf } from "../architecture.ts";
import { Engine, LEVELS } from "../engine.ts";
import { tableLayout } from "../features.ts";
import { MARK } from "../marks.ts";
import type { Network } from "../payload.ts";
import {
  FIELD,
  FIELDS,
  markAt,
  sentenceSpans,
  sliceUnits,
  syllablesOf,
  unitCount,
  type Units,
  unitsOf,
} from "../units.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { follow, type Run } from "./course.ts";
import { maskedExample } from "./finetune.ts";
import type { Masking } from "./masking.ts";

const MASKING: Masking = { whole: 0.03, embedding: 0.15 };
const BARE_SHARE = 0.3;
const SHORTEST = 5;
const LONGEST = 64;

/** A random choice of whole, punctuated sentences, of about `size` units in all. */
export function sampleSentences(
  text: Iterable<Sentence>,
  vocabulary: Vocabulary,
  segmenter: Segmenter,
  size: number,
  seed: number,
): Units[] {
  const sentences: Units[] = [];
  for (const passage of text) {
    const units = unitsOf(syllablesOf(passage.text, wordsOf(passage, segmenter)), vocabulary);
    for (const [start, end] of sentenceSpans(units)) {
      if (end - start >= SHORTEST && end - start <= LONGEST && markAt(units, end - 1) >= MARK.stop)
        sentences.push(sliceUnits(units, start, end));
    }
  }
  if (sentences.length === 0) throw new InputError("the unlabelled text has no whole sentence to distil over");
  let taken = 0;
  return shuffled(sentences, seededRandom(seed)).filter(
    (units) => (taken += unitCount(units)) - unitCount(units) < size,
  );
}

/** The teachers' mean chances for each sentence. */
export async function labelWith(
  teachers: readonly Network[],
  sentences: readonly Units[],
  { progress }: Run,
): Promise<Float32Array[]> {
  // Every sentence ends in a stop, so the engine reads them apart, and many at a time.
  const units = new Uint16Array(sentences.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const sentence of sentences) units.set(sentence, (end += sentence.length) - sentence.length);
  const mean = new Float32Array(unitCount(units) * LEVELS);
  for (const [index, { shape, vocabulary, weights }] of teachers.entries()) {
    progress?.("labelling the text", index, teachers.length);
    const table = tableLayout(vocabulary.lists);
    const engine = await Engine.start({
      table,
      architecture: architectureOf(shape, table.rows),
      writeWeights: (out) => out.set(weights),
    });
    engine.chances(units).forEach((chance, at) => (mean[at]! += chance / teachers.length));
  }
  progress?.("labelling the text", teachers.length, teachers.length);
  let start = 0;
  return sentences.map((sentence) => mean.subarray(start, (start += unitCount(sentence) * LEVELS)).fill(-1, -LEVELS));
}

/** The mean of networks that were fine-tuned from the same start. */
export function averaged(networks: readonly Network[]): Network {
  const weights = new Float32Array(networks[0]!.weights.length);
  for (const network of networks) network.weights.forEach((weight, at) => (weights[at]! += weight / networks.length));
  return { ...networks[0]!, weights };
}

const withoutMarks = (units: Units): Units =>
  units.map((value, at) => (at % FIELDS === FIELD.mark || at % FIELDS === FIELD.quote ? 0 : value));

/**
 * Trains the student on the teachers' labels. The teachers saw the punctuation and the student often does not, so the
 * text also teaches it where real pauses fall. Gold labels stay out: under this little noise they would be memorised.
 */
export function distil(
  student: Network,
  sentences: readonly Units[],
  labels: readonly Float32Array[],
  run: Run,
): Promise<Network> {
  return follow(
    student,
    {
      name: "distilling",
      // A round takes half of the sentences, so that checkpoints come often.
      rounds: 8,
      batch: 1536,
      rate: 2e-3,
      tableRate: 2e-3,
      warmUp: 50,
      decay: 0.02,
      dropout: [0.1, 0.1],
      extras: [],
      masses: [1],
      data: () => [...sentences, ...labels],
      round(random, round) {
        const order = shuffled(
          [...sentences.keys()].filter((index) => index % 2 === round % 2),
          random,
        );
        return {
          size: order.length,
          example(at) {
            const units = sentences[order[at]!]!;
            const shown = random() < BARE_SHARE ? withoutMarks(units) : units;
            return maskedExample(shown, labels[order[at]!]!, MASKING, random);
          },
        };
      },
    },
    run,
  );
}
