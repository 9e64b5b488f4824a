import { type } from "arktype";

// Features are hashed into 2^bits slots, and class c of a feature has the weight c places after its slot.
const MOST_BITS = 22;
const SLOTS_PER_WORD = 256;
export const MOST_CLASSES = 256;

const maskOf = (weights: Int16Array): number => weights.length - MOST_CLASSES - 1;

/** The weights that are not zero, each with its distance from the one before. */
export const weightsSchema = type({
  bits: `0 <= number.integer <= ${MOST_BITS}`,
  steps: "number.integer[]",
  values: "number.integer[]",
});
export type PackedWeights = typeof weightsSchema.infer;

/** FNV-1a. Model files depend on this and on `hashFeatures`. */
export function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash | 0;
}

/** Fills `slots` with one hash for each conjunction of atoms. */
export function hashFeatures(conjunctions: readonly number[][], atoms: Int32Array, slots: Int32Array): void {
  for (let feature = 0; feature < conjunctions.length; feature++) {
    const parts = conjunctions[feature]!;
    let hash = Math.imul(feature + 1, 0x9e3779b1);
    for (let part = 0; part < parts.length; part++) {
      hash = Math.imul(hash ^ atoms[parts[part]!]!, 0x85ebca6b);
      hash ^= hash >>> 15;
    }
    slots[feature] = Math.imul(hash, 0xc2b2ae35) >>> (32 - MOST_BITS);
  }
}

/** Turns "a+b c" into the indices of its atoms, [[a, b], [c]]. */
export function conjunctionsOf(features: string, atoms: readonly string[]): number[][] {
  return features.match(/\S+/g)!.map((feature) =>
    feature.split("+").map((atom) => {
      if (!atoms.includes(atom)) throw new Error(`no atom "${atom}"`);
      return atoms.indexOf(atom);
    }),
  );
}

export function scoreClasses(weights: Int16Array, slots: Int32Array, scores: Int32Array): void {
  const mask = maskOf(weights);
  scores.fill(0);
  for (let feature = 0; feature < slots.length; feature++) {
    const slot = slots[feature]! & mask;
    for (let option = 0; option < scores.length; option++) scores[option]! += weights[slot + option]!;
  }
}

/** The allowed class with the highest score; the first of equals. */
export function bestClass(scores: Int32Array, allowed: (option: number) => boolean): number {
  let best = -1;
  for (let option = 0; option < scores.length; option++) {
    if ((best < 0 || scores[option]! > scores[best]!) && allowed(option)) best = option;
  }
  return best;
}

export function unpackWeights({ bits, steps, values }: PackedWeights): Int16Array {
  const weights = new Int16Array(2 ** bits + MOST_CLASSES);
  let slot = 0;
  steps.forEach((step, index) => (weights[(slot += step)] = values[index] ?? 0));
  return weights;
}

/** Averaged weights are stored in steps of 1 / PRECISION. */
const PRECISION = 4;

/** An averaged perceptron in training. */
export class Perceptron {
  readonly weights: Int16Array;
  readonly #bits: number;
  /** Σ time · change, so that the average of a weight is weight − timed / time. */
  readonly #timed: Float64Array;
  #time = 1;

  /** `words` is the size of the treebank, which sets that of the table. */
  constructor(words: number) {
    this.#bits = Math.min(Math.ceil(Math.log2(words * SLOTS_PER_WORD)), MOST_BITS);
    this.weights = new Int16Array(2 ** this.#bits + MOST_CLASSES);
    this.#timed = new Float64Array(this.weights.length);
  }

  learn(slots: Int32Array, right: number, guessed: number): void {
    if (right !== guessed) {
      const mask = maskOf(this.weights);
      for (const hash of slots) {
        const slot = hash & mask;
        this.weights[slot + right]!++;
        this.weights[slot + guessed]!--;
        this.#timed[slot + right]! += this.#time;
        this.#timed[slot + guessed]! -= this.#time;
      }
    }
    this.#time++;
  }

  /** The averaged weights, less the smallest if there are over `most`. */
  pack(most: number): PackedWeights {
    const averages = new Int16Array(this.weights.length);
    const bySize = new Int32Array(2 ** 15 + 1);
    for (let slot = 0; slot < averages.length; slot++) {
      averages[slot] = Math.round(PRECISION * (this.weights[slot]! - this.#timed[slot]! / this.#time));
      bySize[Math.abs(averages[slot]!)]!++;
    }
    let smallest = 0;
    for (let kept = averages.length; smallest === 0 || kept > most;) kept -= bySize[smallest++]!;

    const packed: PackedWeights = { bits: this.#bits, steps: [], values: [] };
    let previous = 0;
    for (let slot = 0; slot < averages.length; slot++) {
      if (Math.abs(averages[slot]!) < smallest) continue;
      packed.steps.push(slot - previous);
      packed.values.push(averages[slot]!);
      previous = slot;
    }
    return packed;
  }
}
