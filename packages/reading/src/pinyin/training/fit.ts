// Fits the weights by AdaGrad on -ln P(any right option), and packs the largest into a table.
import { seededRandom, shuffled } from "@yunlu/core";
import { BROAD, checkOf, homeOf, WEAK, WEIGHT_STEP } from "../features.ts";
import type { WeightTable } from "../tables.ts";
import type { Examples } from "./examples.ts";

export interface FitSettings {
  seed: number;
  epochs: number;
  rate: number;
  /** The rates of weak and of broad features, in times the others'. */
  weakRate: number;
  broadRate: number;
  /** The chance that a step leaves a feature out, so that no one feature carries an example. */
  dropout: number;
  /** Added to each feature's sum of squared gradients: the larger, the less a small gradient moves it. */
  damping: number;
  mostFeatures: number;
}

/** A smaller gradient is not worth a step. */
const NEGLIGIBLE = 1e-3;
const TABLE_LOAD = 0.7;

export function fitWeights(examples: Examples, settings: FitSettings): Float32Array {
  const { firstOptions, firstFeatures, features, priors, isRight, importances, keys } = examples;
  const weights = new Float32Array(keys.length);
  const squares = new Float32Array(keys.length).fill(settings.damping);
  const rates = Float32Array.from(
    keys,
    (key) => settings.rate * (key & WEAK ? settings.weakRate : key & BROAD ? settings.broadRate : 1),
  );
  const random = seededRandom(settings.seed);
  // A step drops the features whose number, plus its own shift, falls on a 0 here: the same ones in every option.
  const kept = Float32Array.from({ length: 1 << 12 }, () =>
    random() < settings.dropout ? 0 : 1 / (1 - settings.dropout),
  );
  const chances: number[] = [];
  const order = importances.map((_, example) => example);

  for (let epoch = 0; epoch < settings.epochs; epoch++) {
    for (const example of shuffled(order, random)) {
      const first = firstOptions[example]!;
      const count = firstOptions[example + 1]! - first;
      const shift = Math.floor(random() * kept.length);
      let all = 0;
      let right = 0;
      for (let option = 0; option < count; option++) {
        let score = priors[first + option]!;
        for (let at = firstFeatures[first + option]!, end = firstFeatures[first + option + 1]!; at < end; at++)
          score += weights[features[at]!]! * kept[(features[at]! + shift) & 0xfff]!;
        all += chances[option] = Math.exp(score);
        if (isRight[first + option]) right += chances[option]!;
      }
      for (let option = 0; option < count; option++) {
        const gradient =
          importances[example]! * chances[option]! * (1 / all - (isRight[first + option] ? 1 / right : 0));
        if (Math.abs(gradient) < NEGLIGIBLE) continue;
        for (let at = firstFeatures[first + option]!, end = firstFeatures[first + option + 1]!; at < end; at++) {
          const feature = features[at]!;
          if (kept[(feature + shift) & 0xfff] === 0) continue;
          squares[feature]! += gradient * gradient;
          weights[feature]! -= (rates[feature]! * gradient) / Math.sqrt(squares[feature]!);
        }
      }
    }
  }
  return weights;
}

export function packWeights(keys: readonly number[], weights: Float32Array, mostFeatures: number): WeightTable {
  const steps = Int8Array.from(weights, (weight) => Math.max(-127, Math.min(127, Math.round(weight / WEIGHT_STEP))));
  const chosen = keys
    .flatMap((_, feature) => (steps[feature] ? [feature] : []))
    .sort((a, b) => Math.abs(weights[b]!) - Math.abs(weights[a]!))
    .slice(0, mostFeatures);
  const size = Math.ceil(chosen.length / TABLE_LOAD) + 1;
  const table = { checks: new Uint16Array(size), weights: new Int8Array(size) };
  for (const feature of chosen) {
    let slot = homeOf(keys[feature]!, size);
    while (table.checks[slot]) slot = (slot + 1) % size;
    table.checks[slot] = checkOf(keys[feature]!);
    table.weights[slot] = steps[feature]!;
  }
  return table;
}
