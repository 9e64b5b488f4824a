import { type Random, seededRandom } from "@yunlu/core";
import { architectureOf, type Linear, type Shape } from "../architecture.ts";
import { tableLayout } from "../features.ts";
import type { Network } from "../payload.ts";
import type { Vocabulary } from "../vocabulary.ts";

function fillUniform(weights: Float32Array, start: number, count: number, limit: number, random: Random): void {
  for (let at = start; at < start + count; at++) weights[at] = (2 * random() - 1) * limit;
}

export function initialiseLinear(weights: Float32Array, { at, inputs, outputs, bias }: Linear, random: Random): void {
  fillUniform(weights, at, inputs * outputs, Math.sqrt(1.5 / inputs), random);
  if (bias !== undefined) weights.fill(0, bias, bias + outputs);
}

/** Words and pairs start at zero, so that a rare one adds no noise to its characters. */
export function randomNetwork(shape: Shape, vocabulary: Vocabulary, seed: number): Network {
  const random = seededRandom(seed);
  const table = tableLayout(vocabulary.lists);
  const { size, linears, stack, embedding, width } = architectureOf(shape, table.rows);
  const weights = new Float32Array(size);
  fillUniform(weights, 0, table.word * embedding, 0.3, random);
  for (const linear of linears) initialiseLinear(weights, linear, random);
  // Forget gates start with memories of different lengths.
  for (const { input } of stack)
    for (const side of [0, 1]) fillUniform(weights, input.bias! + side * 3 * width, width, 1.5, random);
  return { shape, vocabulary, weights };
}
