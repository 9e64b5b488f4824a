import type { FeatureValue } from "@yunlu/model-cart";
import { columnOf, FEATURES, UNKNOWN } from "../features/catalogue.ts";
import type { Example } from "../features/examples.ts";
import { holds, type Question } from "./template.ts";

/** One feature of all the examples: row r has `values[codes[r]]`. */
export interface Column {
  values: FeatureValue[];
  codes: Int32Array;
  /** By code: whether the learner may choose this value for an open question. */
  askable: Uint8Array;
}

/** Rules about rarer words would fit little but noise. A template may still name any word. */
const COMMON_WORDS = 200;

function encode(examples: readonly Example[], column: number): Column {
  const codeOf = new Map<FeatureValue, number>();
  const counts: number[] = [];
  const codes = new Int32Array(examples.length);
  examples.forEach(({ row }, index) => {
    let code = codeOf.get(row[column]!);
    if (code === undefined) codeOf.set(row[column]!, (code = counts.push(0) - 1));
    counts[code]!++;
    codes[index] = code;
  });
  const values = [...codeOf.keys()];
  const { name, accent } = FEATURES[column]!;
  const askable = Uint8Array.from(values, (value) => Number(!accent || value !== UNKNOWN));
  if (name.startsWith("Word")) {
    for (const code of [...counts.keys()].sort((a, b) => counts[b]! - counts[a]!).slice(COMMON_WORDS))
      askable[code] = 0;
  }
  return { values, codes, askable };
}

/** The examples by column, as small integers. */
export class ExampleTable {
  readonly size: number;
  /** By row: 1 for a boundary. */
  readonly gold: Uint8Array;
  readonly utterances: Int32Array;
  readonly #columns: Column[];

  constructor(examples: readonly Example[]) {
    this.size = examples.length;
    this.gold = Uint8Array.from(examples, ({ boundary }) => Number(boundary));
    this.utterances = Int32Array.from(examples, ({ utterance }) => utterance);
    this.#columns = FEATURES.map((_, column) => encode(examples, column));
  }

  column(feature: string): Column {
    return this.#columns[columnOf(feature)]!;
  }

  /** Those of `rows` that answer yes to all the questions, none of which may be open. */
  select(questions: readonly Question[], rows: Int32Array): Int32Array {
    return questions.reduce((left, question) => {
      const { values, codes } = this.column(question.feature);
      const yes = new Uint8Array(values.length);
      for (let code = 0; code < yes.length; code++) yes[code] = Number(holds(question, values[code]!));
      const kept = new Int32Array(left.length);
      let size = 0;
      for (let index = 0; index < left.length; index++) if (yes[codes[left[index]!]!]) kept[size++] = left[index]!;
      return kept.subarray(0, size);
    }, rows);
  }

  /** The rows that pass a test, ascending. */
  rows(test: (row: number) => boolean = () => true): Int32Array {
    const kept = new Int32Array(this.size);
    let size = 0;
    for (let row = 0; row < this.size; row++) if (test(row)) kept[size++] = row;
    return kept.subarray(0, size);
  }
}
