import { gapLevels, type MarkedText, type Random, type Segmenter } from "@yunlu/core";
import { LONGEST_SEQUENCE } from "../batch.ts";
import { sentenceSpans, sliceUnits, syllablesOf, type Units, unitsOf } from "../units.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { joined, withForeignWords, withoutEnding, withoutPunctuation } from "./augment.ts";

const ALTERED_SHARE = 0.1;

/** A sentence with the level, up to 3, after each unit; -1 where the network does not decide. */
export interface Labelled {
  units: Units;
  levels: Int16Array;
}

function labelledSentences(marked: MarkedText, vocabulary: Vocabulary, segmenter: Segmenter): Labelled[] {
  const syllables = syllablesOf(marked.text, segmenter.segment(marked.text));
  const units = unitsOf(syllables, vocabulary);
  const byGap = gapLevels(marked);
  const levels = Int16Array.from(syllables, ({ gap }) => (gap < 0 ? -1 : Math.min(byGap[gap]!, 3)));
  return sentenceSpans(units).flatMap(([first, last]) =>
    Array.from({ length: Math.ceil((last - first) / LONGEST_SEQUENCE) }, (_, index) => {
      const start = first + index * LONGEST_SEQUENCE;
      const end = Math.min(start + LONGEST_SEQUENCE, last);
      return { units: sliceUnits(units, start, end), levels: levels.subarray(start, end).fill(-1, -1) };
    }),
  );
}

/** Labelled utterances, which each epoch sees in another guise. */
export class LabelledCorpus {
  readonly plain: Labelled[][];
  readonly bare: Labelled[][];
  readonly #utterances: readonly MarkedText[];
  readonly #segmenter: Segmenter;
  readonly #encode: (marked: MarkedText) => Labelled[];

  constructor(utterances: readonly MarkedText[], vocabulary: Vocabulary, segmenter: Segmenter) {
    this.#utterances = utterances;
    this.#segmenter = segmenter;
    this.#encode = (marked) => labelledSentences(marked, vocabulary, segmenter);
    this.plain = utterances.map(this.#encode);
    this.bare = utterances.map((utterance) => this.#encode(withoutPunctuation(utterance)));
  }

  /** What a checkpoint must match. */
  identity(): string {
    return JSON.stringify(this.#utterances.map(({ text, breaks }) => [text, breaks]));
  }

  /** Every utterance once: as it is, without punctuation, or altered. */
  epoch(bareShare: number, random: Random): Labelled[] {
    return this.#utterances.flatMap((utterance, index) => {
      const draw = random();
      if (draw < 1 - ALTERED_SHARE) return (draw < 1 - ALTERED_SHARE - bareShare ? this.plain : this.bare)[index]!;
      const altered = this.#altered(utterance, random);
      const marks = random();
      return this.#encode(marks < 0.5 ? altered : marks < 0.75 ? withoutEnding(altered) : withoutPunctuation(altered));
    });
  }

  #altered(utterance: MarkedText, random: Random): MarkedText {
    if (random() < 0.7) return withForeignWords(utterance, this.#segmenter, random);
    const another = (): MarkedText => this.#utterances[Math.floor(random() * this.#utterances.length)]!;
    return joined([utterance, ...Array.from({ length: 1 + Math.floor(3 * random()) }, another)], random);
  }
}
