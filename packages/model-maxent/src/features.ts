import { bisect, type Word } from "@yunlu/core";
import { type Numbering, WordStream } from "./stream.ts";
import { compileTemplate, FIRST_NAME, keyAt, RARE, type Term, type Vocabulary } from "./templates.ts";

/** Fills a row where a template's feature was cut off or never seen. */
export const ABSENT = -1;

/** The features that passed the cut-off, numbered template by template in the order of their keys. */
export interface FeatureList extends Vocabulary {
  templates: readonly { name: string; keys: ArrayLike<number> }[];
}

export function numberingOf(names: readonly string[]): Numbering {
  const ids = new Map(names.map((name, index) => [name, index + FIRST_NAME]));
  return (name) => ids.get(name) ?? RARE;
}

function findKey(keys: ArrayLike<number>, key: number): number {
  const index = bisect(0, keys.length, (at) => keys[at]! >= key);
  return keys[index] === key ? index : ABSENT;
}

/** Finds the features of new text. */
export class FeatureIndex {
  readonly list: FeatureList;
  readonly #terms: Term[][];
  readonly #wordId: Numbering;
  readonly #tagId: Numbering;

  constructor(list: FeatureList) {
    this.list = list;
    this.#terms = list.templates.map(({ name }) => compileTemplate(name, list));
    this.#wordId = numberingOf(list.words);
    this.#tagId = numberingOf(list.tags);
  }

  /** rows[juncture * templates + template] is a feature's number, or ABSENT. */
  rowsOf(words: readonly Word[]): Int32Array {
    const stream = new WordStream(this.#wordId, this.#tagId);
    stream.add(words);
    const junctures = stream.junctures();
    const width = this.#terms.length;
    const rows = new Int32Array(junctures.length * width);
    let first = 0;
    this.list.templates.forEach(({ keys }, template) => {
      junctures.forEach((at, row) => {
        const found = findKey(keys, keyAt(this.#terms[template]!, stream.records, at));
        rows[row * width + template] = found === ABSENT ? ABSENT : first + found;
      });
      first += keys.length;
    });
    return rows;
  }
}
