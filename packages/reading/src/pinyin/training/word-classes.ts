// Groups words by the words that stand beside them, so that what is learnt of 书包 holds for 行李 too.
import { type Random, shuffled } from "@yunlu/core";
import { Line, MARGIN, scan } from "../line.ts";
import type { Dictionary } from "../tables.ts";
import { findWords } from "../words.ts";

const CLASSES = 255;
/** The commonest words, which serve as contexts on either side. */
const CONTEXTS = 1000;
const LEAST_COUNT = 8;
const ROUNDS = 6;

/** Sparse, and of length 1. */
interface Vector {
  dimensions: Int32Array;
  values: Float32Array;
}

/** The nodes of the words of all passages, with an EDGE between passages. */
function wordStream(dictionary: Dictionary, text: readonly string[]): number[] {
  const line = new Line(text.reduce((longest, { length }) => Math.max(longest, length), 0));
  const stream = [0];
  for (const passage of text) {
    scan(dictionary, line, passage);
    findWords(dictionary, line);
    for (let at = MARGIN; at <= line.end; at = line.wordEnds[at]!) stream.push(line.nodes[at]!);
  }
  return stream;
}

/** Positive pointwise mutual information with each context, trusted less where the pair is rare. */
function vectorOf(contexts: readonly number[], count: number, shareOf: (context: number) => number): Vector {
  const pairs = new Map<number, number>();
  for (const context of contexts) pairs.set(context, (pairs.get(context) ?? 0) + 1);
  const informative = [...pairs]
    .map(([context, times]) => [context, (Math.log(times / count / shareOf(context)) * times) / (times + 1)] as const)
    .filter(([, value]) => value > 0);
  const length = Math.hypot(...informative.map(([, value]) => value));
  return {
    dimensions: Int32Array.from(informative, ([context]) => context),
    values: Float32Array.from(informative, ([, value]) => value / length),
  };
}

/** centres[dimension * CLASSES + class], each class of length 1. */
function centresOf(vectors: readonly Vector[], classes: readonly number[]): Float32Array {
  const centres = new Float32Array(2 * CONTEXTS * CLASSES);
  vectors.forEach(({ dimensions, values }, word) =>
    dimensions.forEach((dimension, at) => (centres[dimension * CLASSES + classes[word]!]! += values[at]!)),
  );
  const squares = new Float32Array(CLASSES);
  centres.forEach((value, at) => (squares[at % CLASSES]! += value * value));
  return centres.map((value, at) => value && value / Math.sqrt(squares[at % CLASSES]!));
}

function nearest({ dimensions, values }: Vector, centres: Float32Array, cosines: Float32Array): number {
  cosines.fill(0);
  for (let at = 0; at < dimensions.length; at++) {
    const [row, value] = [dimensions[at]! * CLASSES, values[at]!];
    for (let centre = 0; centre < CLASSES; centre++) cosines[centre]! += value * centres[row + centre]!;
  }
  return cosines.indexOf(Math.max(...cosines));
}

/** Spherical k-means. `vectors` has the commonest word first, and common words seed the classes. */
function cluster(vectors: readonly Vector[], random: Random): number[] {
  const seeds = shuffled(vectors.slice(0, 16 * CLASSES), random).slice(0, CLASSES);
  let centres = centresOf(seeds, [...seeds.keys()]);
  const cosines = new Float32Array(CLASSES);
  for (let round = 1; ; round++) {
    const classes = vectors.map((vector) => nearest(vector, centres, cosines));
    if (round === ROUNDS) return classes;
    centres = centresOf(vectors, classes);
  }
}

/** For each node, its class from 1 up, or 0 if the text has too little of it. */
export function findClasses(dictionary: Dictionary, text: readonly string[], random: Random): Uint8Array {
  const stream = wordStream(dictionary, text);
  const counts = new Int32Array(dictionary.costs.length);
  for (const node of stream) counts[node]!++;
  const words = [...counts.keys()].filter((node) => counts[node]! >= LEAST_COUNT);
  words.sort((a, b) => counts[b]! - counts[a]!);
  const ranks = new Int32Array(counts.length).fill(words.length + CONTEXTS);
  words.forEach((node, rank) => (ranks[node] = rank));

  // Context 2r is the word of rank r on the left, and 2r + 1 on the right.
  const contexts = words.map((): number[] => []);
  for (let at = 1; at < stream.length; at++) {
    const [left, right] = [ranks[stream[at - 1]!]!, ranks[stream[at]!]!];
    if (left < CONTEXTS) contexts[right]?.push(2 * left);
    if (right < CONTEXTS) contexts[left]?.push(2 * right + 1);
  }
  const shareOf = (context: number): number => counts[words[context >> 1]!]! / stream.length;
  const vectors = words.map((node, rank) => vectorOf(contexts[rank]!, counts[node]!, shareOf));
  const classes = new Uint8Array(counts.length);
  cluster(vectors, random).forEach((found, rank) => (classes[words[rank]!] = found + 1));
  return classes;
}
