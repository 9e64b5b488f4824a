import { type Random, shuffled } from "@yunlu/core";
import { LONGEST_SEQUENCE } from "../batch.ts";
import { LEVELS } from "../engine.ts";
import type { Network } from "../payload.ts";
import type { Reader } from "../reader.ts";
import { FIELD, FIELDS, sliceUnits } from "../units.ts";
import type { Example } from "./backward.ts";
import { follow, type Run } from "./course.ts";
import { maskedExample, type Masking } from "./masking.ts";
import { forgetting, WordSwapper } from "./new-words.ts";
import type { Lesson, Taught } from "./teaching.ts";

const MASKING: Masking = { whole: 0.02, embedding: 0.12 };
const BARE_SHARE = 0.3;
const NEW_WORDS_SHARE = 0.2;
const SUFFIX_SHARE = 0.08;
/** A word is swapped only if the teachers are this sure that no break stands inside it. */
const SURELY_WHOLE = 0.7;

/** The mean of networks that were fine-tuned from the same start. */
export function averaged(networks: readonly Network[]): Network {
  const weights = new Float32Array(networks[0]!.weights.length);
  for (const network of networks) network.weights.forEach((weight, at) => (weights[at]! += weight / networks.length));
  return { ...networks[0]!, weights };
}

/** The lesson with a suffix on one of its nouns, and no break before the suffix. */
function withSuffix(lesson: Lesson, label: Float32Array, swapper: WordSwapper, random: Random): [Lesson, Float32Array] {
  const { text } = lesson;
  const growth = swapper.growNoun(text, (offset) => label[LEVELS * offset]! < 1 - SURELY_WHOLE, random);
  if (!growth) return [lesson, label];
  const { start, end, word } = growth;
  const longer = new Float32Array(label.length + LEVELS);
  longer.set(label.subarray(0, LEVELS * end));
  longer[LEVELS * end] = 1;
  longer.set(label.subarray(LEVELS * end), LEVELS * (end + 1));
  return [{ ...lesson, text: text.slice(0, start) + word + text.slice(end) }, longer];
}

function exampleOf(given: Lesson, taught: Float32Array, reader: Reader, swapper: WordSwapper, random: Random): Example {
  const [lesson, label] = random() < SUFFIX_SHARE ? withSuffix(given, taught, swapper, random) : [given, taught];
  const isWhole = (start: number, end: number): boolean => {
    for (let offset = start + 1; offset < end; offset++) if (label[LEVELS * offset]! < SURELY_WHOLE) return false;
    return true;
  };
  const { units, ends } =
    lesson.named || random() < NEW_WORDS_SHARE
      ? reader.read(swapper.swap(lesson.text, isWhole, random), forgetting(0.3, random))
      : reader.read(lesson.text);
  const count = Math.min(ends.length, LONGEST_SEQUENCE);
  const targets = new Float32Array(LEVELS * count).fill(-1);
  for (let unit = 0; unit < count - 1; unit++)
    for (let level = 0; level < LEVELS && ends[unit]! >= 0; level++)
      targets[LEVELS * unit + level] = label[LEVELS * ends[unit]! + level]!;
  if (random() < (lesson.bareShare ?? BARE_SHARE))
    for (let at = 0; at < units.length; at += FIELDS) units[at + FIELD.mark] = units[at + FIELD.quote] = 0;
  return maskedExample(sliceUnits(units, 0, count), targets, MASKING, random);
}

/** A teacher's lessons, each of which comes in another guise whenever it is asked for. */
export interface Syllabus extends Taught {
  example(index: number, random: Random): Example;
}

export function syllabusOf({ lessons, labels }: Taught, reader: Reader): Syllabus {
  const texts = lessons.map(({ text }) => text);
  const swapper = new WordSwapper(texts, reader.segmenter);
  return {
    lessons,
    labels,
    example: (index, random) => exampleOf(lessons[index]!, labels[index]!, reader, swapper, random),
  };
}

/**
 * Trains the student on the teachers' labels. The teachers saw the punctuation and real words, and the student often
 * does not, so the text also teaches it where real pauses fall and what a new word looks like. Gold labels stay out:
 * under this little noise they would be memorised.
 */
export function distil(student: Network, syllabus: Syllabus, passes: number, run: Run): Promise<Network> {
  const { lessons, labels, example } = syllabus;
  return follow(
    student,
    {
      name: "distilling",
      // A round takes half of the sentences, so that checkpoints come often.
      rounds: 2 * passes,
      batch: 1536,
      rate: 3e-3,
      tableRate: 4e-3,
      warmUp: 50,
      decay: 0.02,
      dropout: [0.05, 0.03],
      extras: [],
      masses: [1],
      data: () => [...lessons.map(({ text }) => text), ...labels],
      round(random, round) {
        const order = shuffled(
          [...lessons.keys()].filter((index) => index % 2 === round % 2),
          random,
        );
        return { size: order.length, example: (at) => example(order[at]!, random) };
      },
    },
    run,
  );
}
