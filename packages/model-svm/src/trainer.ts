import { InputError, type Utterance } from "@yunlu/core";
import {
  countIwp,
  groupWords,
  type IwpCounts,
  iwpPosition,
  IwpTable,
  juncturesOf,
  type Segmented,
} from "@yunlu/lexical";
import { type FeatureOptions, junctureRow, type Side, sideOf, usesIwp } from "./features.ts";
import { type QuadraticSvm, trainQuadratic } from "./quadratic.ts";
import type { Sigmoid } from "./sigmoid.ts";

export interface SvmParameters extends FeatureOptions {
  /** The SVM's C. */
  cost: number;
}

/** A positive margin is a break. Without a sigmoid, breaks have no probability. */
export interface SvmModel {
  machine: QuadraticSvm;
  iwp: IwpCounts;
  sigmoid?: Sigmoid;
}

interface Example {
  left: Side;
  right: Side;
  afterBreak: boolean;
  isBreak: boolean;
}

/** The junctures that the SVM has to decide: those without a pause mark. */
function examplesOf({ words, breaks }: Segmented<Utterance>): Example[] {
  const sides = groupWords(words, breaks).flatMap((group) =>
    group.map((word, index) => ({ ...sideOf(word), position: iwpPosition(index, group.length) })),
  );
  const opens = (index: number): boolean => sides[index]!.position <= 1;
  return juncturesOf(words).flatMap(({ pause }, at) =>
    pause ? [] : [{ left: sides[at]!, right: sides[at + 1]!, afterBreak: opens(at), isBreak: opens(at + 1) }],
  );
}

/** Reads a corpus once, and then fits any number of SVMs to it. */
export class SvmTrainer {
  readonly #examples: Example[];
  readonly #counts: IwpCounts;

  constructor(utterances: readonly Segmented<Utterance>[]) {
    this.#examples = utterances.flatMap(examplesOf);
    this.#counts = countIwp(utterances);
  }

  /** An SVM needs examples of both classes. */
  get canFit(): boolean {
    return this.#examples.some(({ isBreak }) => isBreak) && this.#examples.some(({ isBreak }) => !isBreak);
  }

  fit(parameters: SvmParameters, seed: number): SvmModel {
    if (!this.canFit) {
      throw new InputError(
        "too little data to train svm: it needs adjacent words both with and without a break between",
      );
    }
    const table = new IwpTable(this.#counts);
    const machine = trainQuadratic(
      this.#examples.map(({ left, right, afterBreak }) => junctureRow(left, right, afterBreak, table, parameters)),
      this.#examples.map(({ isBreak }) => isBreak),
      { cost: parameters.cost, seed },
    );
    return { machine, iwp: usesIwp(parameters.features) ? this.#counts : { words: [], tags: [] } };
  }
}
