import { InputError, type Progress } from "@yunlu/core";
import { MutualInformation, type Segmented, type TagPair } from "@yunlu/lexical";
import { ABSENT, FeatureIndex, numberingOf } from "./features.ts";
import { MARKS } from "./marks.ts";
import { FIELDS, STRIDE, WordStream } from "./stream.ts";
import { compileTemplate, keyAt, type Term, TEMPLATES } from "./templates.ts";

/** Every juncture of a text as a training example. Nothing here depends on how the marks are split into levels. */
export interface Examples {
  features: FeatureIndex;
  /** rows[juncture * templates + template] is a feature's number, or ABSENT. */
  rows: Int32Array;
  /** The mark at each juncture. */
  marks: Uint8Array;
  /** The text's POS pairs, counted on the same pass. */
  tagPairs: TagPair[];
}

/** Numbers values from 1 as they first come, and counts them. */
class Census<Value> {
  readonly ids = new Map<Value, number>();
  readonly counts = [0];

  readonly add = (value: Value): number => {
    let id = this.ids.get(value);
    if (id === undefined) this.ids.set(value, (id = this.counts.push(0) - 1));
    this.counts[id]!++;
    return id;
  };

  seenAtLeast(cutoff: number): Value[] {
    const values: Value[] = [];
    this.ids.forEach((id, value) => this.counts[id]! >= cutoff && values.push(value));
    return values;
  }
}

/** Keeps the names that pass the cut-off, the commonest first, and renumbers that field of the stream to match. */
function keepCommon(stream: WordStream, field: number, census: Census<string>, cutoff: number): string[] {
  const countOf = (name: string): number => census.counts[census.ids.get(name)!]!;
  const names = census.seenAtLeast(cutoff).sort((a, b) => countOf(b) - countOf(a));
  const renumbered = Int32Array.from([0, ...Array.from(census.ids.keys(), numberingOf(names))]);
  const { records, size } = stream;
  for (let at = field; at < size * STRIDE; at += STRIDE) records[at] = renumbered[records[at]!]!;
  return names;
}

/** One template's keys that pass the cut-off, in order; `column` receives each juncture's index among them. */
function selectKeys(
  terms: Term[],
  records: Int32Array,
  junctures: Int32Array,
  cutoff: number,
  column: Int32Array,
): Float64Array {
  const census = new Census<number>();
  for (let row = 0; row < junctures.length; row++) column[row] = census.add(keyAt(terms, records, junctures[row]!));
  const keys = Float64Array.from(census.seenAtLeast(cutoff)).sort();
  const indices = new Int32Array(census.counts.length).fill(ABSENT);
  keys.forEach((key, index) => (indices[census.ids.get(key)!] = index));
  for (let row = 0; row < column.length; row++) column[row] = indices[column[row]!]!;
  return keys;
}

/** Reads the text once, and keeps the features that occur at least `cutoff` times. */
export function extractExamples(text: Iterable<Segmented>, cutoff: number, progress?: Progress): Examples {
  const [words, tags] = [new Census<string>(), new Census<string>()];
  const stream = new WordStream(words.add, tags.add);
  const information = new MutualInformation();
  for (const sentence of text) {
    stream.add(sentence.words);
    information.add(sentence.words);
  }
  const junctures = stream.junctures();
  const marks = new Uint8Array(junctures.length).map((_, row) => stream.records[junctures[row]! + FIELDS.mark]!);
  if (marks.every((mark) => mark === 0)) {
    throw new InputError(
      `maxent learns from punctuation, but its text has none of ${MARKS.join(" ")} between two words`,
    );
  }
  const vocabulary = {
    words: keepCommon(stream, FIELDS.word, words, cutoff),
    tags: keepCommon(stream, FIELDS.pos, tags, cutoff),
  };

  // One template at a time, so that only one table of unselected features is ever in memory.
  const width = TEMPLATES.length;
  const rows = new Int32Array(junctures.length * width);
  const column = new Int32Array(junctures.length);
  let first = 0;
  const templates = TEMPLATES.map((name, template) => {
    const keys = selectKeys(compileTemplate(name, vocabulary), stream.records, junctures, cutoff, column);
    column.forEach((index, row) => (rows[row * width + template] = index === ABSENT ? ABSENT : first + index));
    first += keys.length;
    progress?.("extracting features", template + 1, width);
    return { name, keys };
  });
  return { features: new FeatureIndex({ ...vocabulary, templates }), rows, marks, tagPairs: information.pairs() };
}
