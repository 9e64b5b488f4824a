import { InputError, type Predictor, type Progress, seededRandom, type Sentence, shuffled } from "@yunlu/core";
import { LEVELS } from "../engine.ts";
import { withKnownName } from "./new-words.ts";

const SHORTEST = 6;
const LONGEST = 72;
/** Of the sentences that have a pronoun. */
const NAMED_SHARE = 0.3;
const SENTENCE = /[^。！？!?]*[。！？!?]+[”’」』）》]*/g;

/** A sentence for the teachers to label. */
export interface Lesson {
  text: string;
  /** Whether a known name was put in, for the student to see as a made-up one. */
  named: boolean;
  /** How often the student sees it without its punctuation, if not as often as usual. */
  bareShare?: number;
}

/** Lessons, and for each [offsets × LEVELS]: the teachers' chance of each level. */
export interface Taught {
  lessons: readonly Lesson[];
  labels: readonly Float32Array[];
}

/** Beside a better teacher, the network's own labels teach little but where the punctuation stood. */
const OWN_BARE_SHARE = 0.8;

/** The better teacher's lessons come twice, since they are the fewer. */
export function besideBetter(own: Taught, better: Taught): Taught {
  const lessons = own.lessons.map((lesson) => ({ ...lesson, bareShare: OWN_BARE_SHARE }));
  return {
    lessons: [...better.lessons, ...better.lessons, ...lessons],
    labels: [...better.labels, ...better.labels, ...own.labels],
  };
}

export interface Teacher {
  predictor: Predictor;
  /** Its part in the mean; the shares add up to 1. */
  share: number;
}

/** A random choice of whole, punctuated sentences, of about `size` characters in all. */
export function sampleLessons(text: Iterable<Sentence>, size: number, seed: number): Lesson[] {
  const random = seededRandom(seed);
  const sentences = new Set<string>();
  for (const passage of text)
    for (const sentence of passage.text.match(SENTENCE) ?? [])
      if (sentence.length >= SHORTEST && sentence.length <= LONGEST) sentences.add(sentence);
  if (sentences.size === 0) throw new InputError("the unlabelled text has no whole sentence to distil over");
  let taken = 0;
  return shuffled([...sentences], random)
    .filter(({ length }) => (taken += length) - length < size)
    .map((sentence) => {
      const shown = random() < NAMED_SHARE ? withKnownName(sentence, random) : sentence;
      return { text: shown, named: shown !== sentence };
    });
}

/** Labels the lessons with the teachers' mean. */
export function labelWith(teachers: readonly Teacher[], lessons: readonly Lesson[], progress?: Progress): Taught {
  const all = new Float32Array(LEVELS * lessons.reduce((sum, { text }) => sum + text.length + 1, 0));
  let end = 0;
  const labels = lessons.map(({ text }) => all.subarray(end, (end += LEVELS * (text.length + 1))));
  teachers.forEach(({ predictor, share }, index) =>
    lessons.forEach(({ text }, lesson) => {
      progress?.("labelling the text", index * lessons.length + lesson + 1, teachers.length * lessons.length);
      const { atLeast } = predictor.scoreFlat!(text);
      for (let offset = 0; offset <= text.length; offset++) {
        for (let level = 0, reached = 1; level < LEVELS; level++) {
          const higher = level < 3 ? atLeast[3 * offset + level]! : 0;
          labels[lesson]![LEVELS * offset + level]! += share * (reached - higher);
          reached = higher;
        }
      }
    }),
  );
  return { lessons, labels };
}
