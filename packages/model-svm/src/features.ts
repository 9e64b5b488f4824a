import type { Word } from "@yunlu/core";
import { type IwpPosition, type IwpTable, wordLength } from "@yunlu/lexical";
import type { Row } from "./quadratic.ts";

/** A: POS and length of both words. B: A and the previous juncture. C: B and IWP. D: C with IWP smoothed by POS. */
export type FeatureSet = "A" | "B" | "C" | "D";

export interface FeatureOptions {
  features: FeatureSet;
  /** The weight of a word's own IWP in set D. */
  lambda: number;
}

/** A word as the features see it. Only a word of the training corpus has a `position`. */
export interface Side {
  word: Word;
  length: number;
  position?: IwpPosition;
}

/** Longer words count as this long. */
const LONGEST = 4;

export const sideOf = (word: Word): Side => ({ word, length: Math.min(wordLength(word), LONGEST) });

export const usesIwp = (features: FeatureSet): boolean => features === "C" || features === "D";

/** The features of the juncture between two words. `afterBreak` tells whether a prosodic word starts at `left`. */
export function junctureRow(left: Side, right: Side, afterBreak: boolean, iwp: IwpTable, options: FeatureOptions): Row {
  const row: [string, number][] = [
    [`POS0=${left.word.pos}`, 1],
    [`len0=${left.length}`, 1],
    [`POS1=${right.word.pos}`, 1],
    [`len1=${right.length}`, 1],
  ];
  if (options.features !== "A") row.push([afterBreak ? "J-1=break" : "J-1=join", 1]);
  if (usesIwp(options.features)) {
    const lambda = options.features === "D" ? options.lambda : 1;
    const before = iwp.smoothed(left.word, lambda, left.position);
    const after = iwp.smoothed(right.word, lambda, right.position);
    row.push(["IWP0", before.first + before.middle], ["IWP1", after.middle + after.last]);
  }
  return row;
}
