import { gapLevels, gapOffsets, type MarkedText, type Random, type Utterance } from "@yunlu/core";
import { LONGEST_SEQUENCE } from "../batch.ts";
import type { Forgets } from "../lexicon.ts";
import type { Reader } from "../reader.ts";
import { sentenceSpans, sliceUnits, type Units } from "../units.ts";
import { joined, withForeignWords, withoutEnding, withoutPunctuation } from "./augment.ts";
import { anyOf } from "./backward.ts";
import { forgetting, grown, WordSwapper } from "./new-words.ts";

const ALTERED_SHARE = 0.1;
const NEW_WORDS_SHARE = 0.3;
/** Of those, the shares that first try a name for a person, and then a suffix for a noun. The rest keep their length. */
const GROWN = { name: 0.4, noun: 0.2 };

type Partly = Utterance["partial"];

/** A sentence with the level, up to 3, or the range of levels after each unit; -1 where the network does not decide. */
export interface Labelled {
  units: Units;
  levels: Int16Array;
  partial?: Partly;
}

function targetOf(level: number, partial: Partly): number {
  if (partial === "words" && level > 0) return anyOf(level, 3);
  return partial === "phrases" && level < 2 ? anyOf(0, 1) : level;
}

function labelledSentences(marked: MarkedText, partial: Partly, reader: Reader, forgets?: Forgets): Labelled[] {
  const { units, ends } = reader.read(marked.text, forgets);
  const byGap = gapLevels(marked);
  const byOffset = new Map(gapOffsets(marked.text).map((offset, gap) => [offset, Math.min(byGap[gap]!, 3)]));
  const levels = Int16Array.from(ends, (end) => (end < 0 ? -1 : targetOf(byOffset.get(end)!, partial)));
  return sentenceSpans(units).flatMap(([first, last]) =>
    Array.from({ length: Math.ceil((last - first) / LONGEST_SEQUENCE) }, (_, index) => {
      const start = first + index * LONGEST_SEQUENCE;
      const end = Math.min(start + LONGEST_SEQUENCE, last);
      return { units: sliceUnits(units, start, end), levels: levels.subarray(start, end).fill(-1, -1), partial };
    }),
  );
}

/** Labelled utterances, which each epoch sees in another guise. */
export class LabelledCorpus {
  readonly plain: Labelled[][];
  readonly bare: Labelled[][];
  readonly #utterances: readonly Utterance[];
  readonly #reader: Reader;
  #swapper: WordSwapper | undefined;

  constructor(utterances: readonly Utterance[], reader: Reader) {
    this.#utterances = utterances;
    this.#reader = reader;
    this.plain = utterances.map((utterance) => labelledSentences(utterance, utterance.partial, reader));
    this.bare = utterances.map((each) => labelledSentences(withoutPunctuation(each), each.partial, reader));
  }

  /** What a checkpoint must match. */
  identity(): string {
    return JSON.stringify(this.#utterances.map(({ text, breaks, partial }) => [text, breaks, partial]));
  }

  /**
   * Every utterance once: as it is, without punctuation, with words that are new to the network, or altered. `joins`
   * makes long sentences by joining some. Each seam is a #3, which misleads, so it is only for want of real ones.
   */
  epoch({ bare: bareShare, joins }: { bare: number; joins: boolean }, random: Random): Labelled[] {
    return this.#utterances.flatMap((utterance, index) => {
      const [draw, bare] = [random(), random() < bareShare];
      if (draw >= ALTERED_SHARE + NEW_WORDS_SHARE) return (bare ? this.bare : this.plain)[index]!;
      if (draw >= ALTERED_SHARE) {
        const swapped = this.#withNewWords(bare ? withoutPunctuation(utterance) : utterance, random);
        return labelledSentences(swapped, utterance.partial, this.#reader, forgetting(0.3, random));
      }
      const altered = this.#altered(utterance, joins, random);
      const marks = random();
      const shown = marks < 0.5 ? altered : marks < 0.75 ? withoutEnding(altered) : withoutPunctuation(altered);
      return labelledSentences(shown, utterance.partial, this.#reader);
    });
  }

  #withNewWords({ text, breaks }: MarkedText, random: Random): MarkedText {
    this.#swapper ??= new WordSwapper(
      this.#utterances.map((utterance) => utterance.text),
      this.#reader.segmenter,
    );
    const draw = random();
    const endsWord = (at: number): boolean => breaks.some(({ offset }) => offset === at);
    const growth =
      (draw < GROWN.name && this.#swapper.growName(text, random)) ||
      (draw > 1 - GROWN.noun && this.#swapper.growNoun(text, endsWord, random));
    if (growth) return grown({ text, breaks }, growth);
    const isWhole = (start: number, end: number): boolean =>
      !breaks.some(({ offset }) => start < offset && offset < end);
    return { text: this.#swapper.swap(text, isWhole, random), breaks };
  }

  #altered(utterance: Utterance, joins: boolean, random: Random): MarkedText {
    if (random() < 0.7 || !joins) return withForeignWords(utterance, this.#reader.segmenter, random);
    const another = (): Utterance => this.#utterances[Math.floor(random() * this.#utterances.length)]!;
    const others = Array.from({ length: 1 + Math.floor(3 * random()) }, another);
    return joined([utterance, ...others.filter(({ partial }) => partial === utterance.partial)], random);
  }
}
