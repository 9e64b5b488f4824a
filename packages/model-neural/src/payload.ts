import { InputError, type PerLevel } from "@yunlu/core";
import { type Architecture, architectureOf, type Shape } from "./architecture.ts";
import { type TableLayout, tableLayout } from "./features.ts";
import { Lexicon } from "./lexicon.ts";
import {
  type Block,
  dequantise,
  dequantiseWith,
  quantisedBytes,
  rowDequantiser,
  type RowKernel,
  type RowWriter,
} from "./quantise.ts";
import { Vocabulary, type VocabularyLists } from "./vocabulary.ts";

/** How the network's outputs become breaks. */
export interface Decision {
  /** For each level, calibrated log-odds = slope × the network's log-odds + shift. */
  slopes: PerLevel;
  shifts: PerLevel;
  thresholds: PerLevel;
}

/** Text without any pause mark is a harder task, and has its own calibration. */
export interface Decisions {
  punctuated: Decision;
  unpunctuated: Decision;
  commaMargin?: number;
}

/** A network outside the kernels' memory. `weights` is laid out by `architectureOf`, without extras. */
export interface Network {
  shape: Shape;
  vocabulary: Vocabulary;
  weights: Float32Array;
}

/** A payload whose weights are still quantised. An encoder has no decisions. */
export interface StoredNetwork extends Omit<Network, "weights"> {
  decisions: Decisions | undefined;
  table: TableLayout;
  architecture: Architecture;
  writeWeights(out: Float32Array): void;
  /** For a quick start: writes only the matrices, and leaves each row of the table until it is asked for. */
  writeLazily(out: Float32Array, kernel: RowKernel): RowWriter;
}

/** Strings are joined by spaces, which none contains; one string is read much faster than a list. */
export type Header = {
  shape: Shape;
  characters: string;
  tags: readonly string[];
  decisions?: Decisions | undefined;
} & (
  | { version: 1; words: string; pairs: number[] }
  // The counts of what lies in the arrays.
  | { version: 2; nodes: number; pairs: number }
);

export function blocksOf({ embedding, linears }: Architecture, table: TableLayout): Block[] {
  return [
    { at: 0, rows: table.word, width: embedding, bits: 8 },
    { at: table.word * embedding, rows: table.rows - table.word, width: embedding, bits: 4 },
    ...linears.map(({ at, inputs, outputs, bias }): Block => ({
      at,
      rows: inputs + Number(bias !== undefined),
      width: outputs,
      bits: 8,
    })),
  ];
}

// Layout: header length (uint32) | deflated JSON header | arrays | quantised weights, all little-endian.
// Version 1 has no arrays and no word list, and needs the segmenter that it was trained with.
// In version 2 the arrays start at a multiple of 4 bytes: the pairs, then the trie's nodes, embedded and labels.
export const aligned = (offset: number): number => Math.ceil(offset / 4) * 4;

const split = (joined: string): string[] => (joined ? joined.split(" ") : []);

/** The vocabulary, and the offset of the weights. */
function listsOf(header: Header, payload: Uint8Array, headerEnd: number): [VocabularyLists, number] {
  const common = { characters: split(header.characters), tags: header.tags };
  if (header.version === 1) return [{ ...common, words: split(header.words), pairs: header.pairs }, headerEnd];
  const { buffer, byteOffset } = payload.byteOffset % 4 ? new Uint8Array(payload) : payload;
  let end = aligned(headerEnd);
  const take = (bytes: number): number => {
    if ((end += bytes) > payload.length) throw new InputError("invalid model data: its word list is cut short");
    return byteOffset + end - bytes;
  };
  const integers = (count: number): Uint32Array => new Uint32Array(buffer, take(4 * count), count);
  const pairs = integers(header.pairs);
  const [nodes, embedded] = [integers(header.nodes + 1), integers(Math.ceil(header.nodes / 32))];
  const labels = new Uint16Array(buffer, take(2 * header.nodes), header.nodes);
  return [{ ...common, pairs, words: new Lexicon({ nodes, embedded, labels }, header.tags) }, end];
}

export function openPayload(payload: Uint8Array, readHeader: (bytes: Uint8Array) => Header): StoredNetwork {
  const headerEnd = payload.length < 4 ? 0 : 4 + new DataView(payload.buffer, payload.byteOffset).getUint32(0, true);
  const header = readHeader(payload.subarray(4, headerEnd));
  const { shape, decisions } = header;
  const [lists, weightsStart] = listsOf(header, payload, headerEnd);
  const table = tableLayout(lists);
  const architecture = architectureOf(shape, table.rows);
  const blocks = blocksOf(architecture, table);
  const body = payload.subarray(weightsStart);
  if (body.length !== quantisedBytes(blocks)) {
    throw new InputError(
      `invalid model data: ${body.length} bytes of weights where ${quantisedBytes(blocks)} are expected`,
    );
  }
  const writeWeights = (out: Float32Array): void => dequantise(body, blocks, out);
  const writeLazily = (out: Float32Array, kernel: RowKernel): RowWriter => {
    const [tableBlocks, matrices] = [blocks.slice(0, 2), blocks.slice(2)];
    dequantiseWith(kernel, body.subarray(quantisedBytes(tableBlocks)), matrices);
    return rowDequantiser(body, tableBlocks, out);
  };
  return { shape, vocabulary: new Vocabulary(lists), decisions, table, architecture, writeWeights, writeLazily };
}

export function networkOf({ shape, vocabulary, architecture, writeWeights }: StoredNetwork): Network {
  const weights = new Float32Array(architecture.size);
  writeWeights(weights);
  return { shape, vocabulary, weights };
}
