import { InputError, type Random, type Segmenter, type Sentence, shuffled } from "@yunlu/core";
import type { Shape } from "../architecture.ts";
import { LONGEST_SEQUENCE } from "../batch.ts";
import type { Lexicon } from "../lexicon.ts";
import { MARK } from "../marks.ts";
import type { Network } from "../payload.ts";
import {
  edgeOf,
  FIELD,
  FIELDS,
  markAt,
  sliceUnits,
  type Syllable,
  syllablesOf,
  unitCount,
  type Units,
  unitsOf,
} from "../units.ts";
import type { Vocabulary } from "../vocabulary.ts";
import type { Example } from "./backward.ts";
import { countVocabulary } from "./counting.ts";
import { follow, type Run } from "./course.ts";
import { randomNetwork } from "./initialise.ts";
import { mask } from "./masking.ts";

export interface Corpora {
  /** Punctuated passages. It is read several times. */
  text: Iterable<Sentence>;
  /** Passages with a corpus's own words and tags. */
  tagged?: Iterable<Sentence> | undefined;
  segmenter: Segmenter;
  /** The word list for the network to keep, if that is what `segmenter` cuts by. */
  lexicon?: Lexicon | undefined;
}

interface Passage {
  units: Units;
  /** For each unit, its tag and its place in its word, as the corpus has them. */
  labels?: Int16Array;
}

const TAG_CLASSES = 192;
/** Hidden characters are asked for if they are among this many commonest. */
const CHARACTER_CLASSES = 1024;
/** The class of each kind of mark: none, 、, comma-like, sentence end, colon. */
const PAUSE_CLASS = [0, 2, 1, 2, 4, 2, 3, 3, 3];
const QUOTE_CLASS = 5;

export function* syllablesIn(sentences: Iterable<Sentence>, segmenter: Segmenter): Generator<Syllable[]> {
  for (const { text } of sentences) yield syllablesOf(text, segmenter.segment(text));
}

function taggedPassages({ tagged = [], segmenter }: Corpora, vocabulary: Vocabulary): Passage[] {
  const tags = new Map<string, number>();
  return Array.from(tagged, ({ text, words = [] }) => {
    const byGap = new Map<number, number>();
    for (const { gap, word, index, length } of syllablesOf(text, words)) {
      if (!tags.has(word.pos)) tags.set(word.pos, Math.min(tags.size, TAG_CLASSES / 4 - 1));
      if (gap >= 0) byGap.set(gap, 4 * tags.get(word.pos)! + edgeOf(index, length));
    }
    const syllables = syllablesOf(text, segmenter.segment(text));
    return {
      units: unitsOf(syllables, vocabulary),
      labels: Int16Array.from(syllables, ({ gap }) => byGap.get(gap) ?? -1),
    };
  });
}

/** Cuts a passage at random: mostly at sentence ends, and at other marks once a piece is long. */
function cut({ units }: Passage, random: Random): [number, number][] {
  const spans: [number, number][] = [];
  const count = unitCount(units);
  for (let start = 0, end = 1; end <= count; end++) {
    const [mark, length] = [markAt(units, end - 1), end - start];
    const chance = mark >= MARK.stop ? (length < 40 ? 0.6 : 1) : mark >= MARK.comma && length >= 24 ? 0.4 : 0;
    if (end < count && length < LONGEST_SEQUENCE && !(chance && random() < chance)) continue;
    if (length > 1) spans.push([start, end]);
    start = end;
  }
  return spans;
}

/** Removes all of a piece's marks, or half of them, and asks where they were; hides some words and asks for them too. */
function exampleOf(passage: Passage, start: number, end: number, random: Random): Example {
  const units = sliceUnits(passage.units, start, end).slice();
  const pauses = new Int16Array(end - start).fill(-1);
  const kept = random() < 0.7 ? 0 : 0.5;
  for (let unit = 0, at = 0; at < units.length; unit++, at += FIELDS) {
    const [mark, quote] = [units[at + FIELD.mark]!, units[at + FIELD.quote]!];
    if ((mark || quote) && random() < kept) continue;
    if (unit < pauses.length - 1) pauses[unit] = mark ? PAUSE_CLASS[mark]! : quote ? QUOTE_CLASS : 0;
    units[at + FIELD.mark] = units[at + FIELD.quote] = 0;
  }
  const characters = new Int16Array(end - start).fill(-1);
  mask(units, { whole: 0.08, embedding: 0.1 }, random, (unit, character) => {
    characters[unit] = character < CHARACTER_CLASSES ? character : 0;
  });
  return { units, targets: [pauses, passage.labels?.subarray(start, end), characters] };
}

/** Learns from text without break labels: where its pause marks stood, a corpus's words and tags, and hidden words. */
export async function pretrain(corpora: Corpora, shape: Shape, passes: number, run: Run): Promise<Network> {
  const vocabulary = countVocabulary(syllablesIn(corpora.text, corpora.segmenter), corpora.lexicon);
  const passages = Array.from(syllablesIn(corpora.text, corpora.segmenter), (syllables): Passage => ({
    units: unitsOf(syllables, vocabulary),
  })).concat(taggedPassages(corpora, vocabulary));
  if (!passages.some(({ units }) => unitCount(units) > 1)) throw new InputError("there is no text to pre-train on");
  return follow(
    randomNetwork(shape, vocabulary, run.seed),
    {
      name: "pre-training",
      rounds: passes,
      batch: 1536,
      rate: 4e-3,
      tableRate: 8e-3,
      warmUp: 100,
      decay: 0.02,
      dropout: [0.1, 0.05],
      extras: [TAG_CLASSES, CHARACTER_CLASSES],
      masses: [1, 0.5, 0.3],
      data: () => passages.flatMap(({ units, labels }) => (labels ? [units, labels] : [units])),
      round(random) {
        const pieces = shuffled(
          passages.flatMap((passage) => cut(passage, random).map(([start, end]) => ({ passage, start, end }))),
          random,
        );
        return {
          size: pieces.length,
          example: (index) => exampleOf(pieces[index]!.passage, pieces[index]!.start, pieces[index]!.end, random),
        };
      },
    },
    run,
  );
}
