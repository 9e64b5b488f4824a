// Splits a line into its likeliest words, and notes what the dictionary says of each character.
import { findChild } from "@yunlu/core";
import { FIRST_HAN, type Line, MARGIN } from "./line.ts";
import { BLOCK_BITS, type Dictionary } from "./tables.ts";

/** The node under `node` for `symbol`, or 0. */
export function childOf({ childBases, childOffsets, labels }: Dictionary, node: number, symbol: number): number {
  const first = childBases[node >> BLOCK_BITS]! + childOffsets[node]!;
  return findChild(labels, first, childBases[(node + 1) >> BLOCK_BITS]! + childOffsets[node + 1]!, symbol);
}

function noteCover(dictionary: Dictionary, line: Line, node: number, start: number, end: number): void {
  const first = dictionary.firstListings[node]!;
  const rank = ((end - start) << 8) - dictionary.costs[node]!;
  for (let at = start; at < end; at++) {
    if (rank <= line.coverRanks[at]!) continue;
    line.coverRanks[at] = rank;
    line.covered[at] = dictionary.listings[first + at - start]!;
  }
}

/** pathCosts[i] = min over the words w that start at i of cost(w) + pathCosts[i + length(w)]. */
export function findWords(dictionary: Dictionary, line: Line): void {
  const { costs, firstListings, listings } = dictionary;
  const { symbols, pathCosts, wordStarts, wordEnds, nodes, listed } = line;
  const size = line.end + MARGIN;
  for (let start = size - 1; start >= 0; start--) {
    let node = symbols[start]!;
    let best = costs[node]! + (start + 1 < size ? pathCosts[start + 1]! : 0);
    nodes[start] = node;
    wordEnds[start] = start + 1;
    line.covered[start] = line.coverRanks[start] = 0;
    for (let end = start + 2; node >= FIRST_HAN && (node = childOf(dictionary, node, symbols[end - 1]!)); end++) {
      if (costs[node] === 0) continue;
      if (firstListings[node]) noteCover(dictionary, line, node, start, end);
      if (costs[node]! + pathCosts[end]! > best) continue;
      best = costs[node]! + pathCosts[end]!;
      nodes[start] = node;
      wordEnds[start] = end;
    }
    pathCosts[start] = best;
  }
  for (let start = 0; start < size;) {
    const node = nodes[start]!;
    const end = wordEnds[start]!;
    const first = firstListings[node]!;
    for (let at = start; at < end; at++) {
      wordStarts[at] = start;
      wordEnds[at] = end;
      nodes[at] = node;
      listed[at] = first && listings[first + at - start]!;
    }
    start = end;
  }
}

/** The word that ends just before `at`; the character there, if that is in the word of `at`. */
export const nodeBefore = (line: Line, at: number): number =>
  line.wordStarts[at] === at ? line.nodes[at - 1]! : line.symbols[at - 1]!;

export const nodeAfter = (line: Line, at: number): number =>
  line.wordEnds[at] === at + 1 ? line.nodes[at + 1]! : line.symbols[at + 1]!;

/** 0 for a word of one character; otherwise 1, 2 or 3 for its first, a middle or its last character. */
export function placeInWord(line: Line, at: number): number {
  const isFirst = line.wordStarts[at] === at;
  return line.wordEnds[at] === at + 1 ? (isFirst ? 0 : 3) : isFirst ? 1 : 2;
}
