// Every learnt choice is linear: a rule's score, plus the weights of hashed features.
import type { WeightTable } from "./tables.ts";

/** A stored weight of 1 stands for this much of a score, which is in log-odds. */
export const WEIGHT_STEP = 1 / 20;
const MOST_FEATURES = 160;
/** The parts of a key. */
const HASH = 0x3fffffff;
export const [BROAD, WEAK] = [1 << 30, 1 << 31];

export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ Math.imul(value + 1, 0x9e3779b1), 0x85ebca6b);
  return mixed ^ (mixed >>> 15);
}

/** The keys of one option's features. */
export class Features {
  readonly keys = new Int32Array(MOST_FEATURES);
  count = 0;

  /** `scope` says whose weight it is, and `template` which feature: within a scope, no two templates share a number. */
  add(scope: number, template: number, first = 0, second = 0): void {
    this.keys[this.count++] = mix(mix(scope + template, first), second) & HASH;
  }

  /** One that holds for every use of a reading. Training moves it fast, so that the narrow ones need not repeat it. */
  addBroad(scope: number, template: number, first = 0, second = 0): void {
    this.keys[this.count++] = (mix(mix(scope + template, first), second) & HASH) | BROAD;
  }

  /** One of many that each say little. Training moves it slowly. */
  addWeak(scope: number, template: number, value: number): void {
    this.keys[this.count++] = (mix(scope + template, value) & HASH) | WEAK;
  }
}

export const checkOf = (key: number): number => mix(key, 0) & 0xffff || 1;
export const homeOf = (key: number, slots: number): number => (key & HASH) % slots;

/** Sums the features' weights, and empties the list. */
export function takeScore({ checks, weights }: WeightTable, features: Features): number {
  let sum = 0;
  for (let index = 0; index < features.count; index++) {
    const key = features.keys[index]!;
    const check = checkOf(key);
    for (let slot = homeOf(key, checks.length); checks[slot]; slot = slot + 1 === checks.length ? 0 : slot + 1) {
      if (checks[slot] !== check) continue;
      sum += weights[slot]!;
      break;
    }
  }
  features.count = 0;
  return sum * WEIGHT_STEP;
}
