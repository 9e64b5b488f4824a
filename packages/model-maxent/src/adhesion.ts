import type { Utterance, Word } from "@yunlu/core";
import { alignBreaks, type Juncture, type Segmented, type TagPair } from "@yunlu/lexical";

/** A POS pair of the text, with how often the labelled corpus has it and how often it spans a phrase boundary there. */
export interface RatedPair {
  left: string;
  right: string;
  information: number;
  seen: number;
  errors: number;
}

export interface AdhesionLimits {
  miThreshold: number;
  maxErrorRate: number;
}

const keyOf = (left: string, right: string): string => `${left}\t${right}`;

export function ratePairs(pairs: readonly TagPair[], labelled: readonly Segmented<Utterance>[]): RatedPair[] {
  const rated = new Map(
    pairs.map(({ left, right, information }) => [keyOf(left, right), { left, right, information, seen: 0, errors: 0 }]),
  );
  for (const { words, breaks } of labelled) {
    const { junctures, levels } = alignBreaks(words, breaks);
    junctures.forEach(({ left, right, punctuation }, index) => {
      const pair = rated.get(keyOf(words[left]!.pos, words[right]!.pos));
      if (!pair || punctuation) return;
      pair.seen++;
      if (levels[index]! >= 2) pair.errors++;
    });
  }
  return [...rated.values()];
}

/** The POS pairs that stick together. */
export class Adhesion {
  readonly pairs: readonly RatedPair[];
  readonly #keys: Set<string>;

  constructor(pairs: readonly RatedPair[]) {
    this.pairs = pairs;
    this.#keys = new Set(pairs.map(({ left, right }) => keyOf(left, right)));
  }

  /** Takes the pairs above the threshold, less those that span a labelled boundary too often. */
  static select(rated: readonly RatedPair[], { miThreshold, maxErrorRate }: AdhesionLimits): Adhesion {
    return new Adhesion(
      rated.filter(({ information, seen, errors }) => information > miThreshold && errors <= maxErrorRate * seen),
    );
  }

  /** The first and last word of each unit: adhering pairs, merged where they share a word. Punctuation parts a pair. */
  units(words: readonly Word[], junctures: readonly Juncture[]): [first: number, last: number][] {
    const units: [number, number][] = [];
    for (const { left, right, punctuation } of junctures) {
      if (punctuation || !this.#keys.has(keyOf(words[left]!.pos, words[right]!.pos))) continue;
      const open = units.at(-1);
      if (open?.[1] === left) open[1] = right;
      else units.push([left, right]);
    }
    return units;
  }

  /** For each juncture, whether it lies inside a unit, where a boundary is culled. */
  inside(words: readonly Word[], junctures: readonly Juncture[]): boolean[] {
    const boundToNext = words.map(() => false);
    for (const [first, last] of this.units(words, junctures)) boundToNext.fill(true, first, last);
    return junctures.map(({ left }) => boundToNext[left]!);
  }
}
