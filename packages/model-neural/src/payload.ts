import { InputError, packJson, type PerLevel, unpackJson } from "@yunlu/core";
import { type } from "arktype";
import { type Architecture, architectureOf, type Shape } from "./architecture.ts";
import { type TableLayout, tableLayout } from "./features.ts";
import { type Block, dequantise, quantise, quantisedBytes, rowDequantiser, type RowWriter } from "./quantise.ts";
import { Vocabulary } from "./vocabulary.ts";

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
  writeLazily(out: Float32Array): RowWriter;
}

const perLevel = type(["number", "number", "number"]);
const decision = type({ slopes: perLevel, shifts: perLevel, thresholds: perLevel });
const headerSchema = type({
  version: "1",
  shape: {
    embedding: "8 <= number % 8 <= 512",
    width: "16 <= number % 16 <= 1024",
    layers: "1 <= number.integer <= 8",
  },
  // Joined by spaces, which no word contains; one string is read much faster than a list.
  characters: "string",
  words: "string",
  tags: "string[]",
  pairs: "number[]",
  "decisions?": { punctuated: decision, unpunctuated: decision },
});

function blocksOf({ embedding, linears }: Architecture, table: TableLayout): Block[] {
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

/** Layout: header length (uint32 LE) | deflated JSON header | quantised weights. */
export function writePayload({ shape, vocabulary: { lists }, weights }: Network, decisions?: Decisions): Uint8Array {
  const { embedding, width, layers } = shape;
  const table = tableLayout(lists);
  const header = packJson({
    version: 1,
    shape: { embedding, width, layers },
    characters: lists.characters.join(" "),
    words: lists.words.join(" "),
    tags: lists.tags,
    pairs: lists.pairs,
    decisions,
  });
  const body = quantise(weights, blocksOf(architectureOf(shape, table.rows), table));
  const payload = new Uint8Array(4 + header.length + body.length);
  new DataView(payload.buffer).setUint32(0, header.length, true);
  payload.set(header, 4);
  payload.set(body, 4 + header.length);
  return payload;
}

export function readPayload(payload: Uint8Array): StoredNetwork {
  const headerEnd = payload.length < 4 ? 0 : 4 + new DataView(payload.buffer, payload.byteOffset).getUint32(0, true);
  const { shape, characters, words, tags, pairs, decisions } = unpackJson(payload.subarray(4, headerEnd), headerSchema);
  const split = (joined: string): string[] => (joined ? joined.split(" ") : []);
  const lists = { characters: split(characters), words: split(words), tags, pairs };
  const table = tableLayout(lists);
  const architecture = architectureOf(shape, table.rows);
  const blocks = blocksOf(architecture, table);
  const body = payload.subarray(headerEnd);
  if (body.length !== quantisedBytes(blocks)) {
    throw new InputError(
      `invalid model data: ${body.length} bytes of weights where ${quantisedBytes(blocks)} are expected`,
    );
  }
  const writeWeights = (out: Float32Array): void => dequantise(body, blocks, out);
  const writeLazily = (out: Float32Array): RowWriter => {
    const [tableBlocks, matrices] = [blocks.slice(0, 2), blocks.slice(2)];
    dequantise(body.subarray(quantisedBytes(tableBlocks)), matrices, out);
    return rowDequantiser(body, tableBlocks, out);
  };
  return { shape, vocabulary: new Vocabulary(lists), decisions, table, architecture, writeWeights, writeLazily };
}

export function networkOf({ shape, vocabulary, architecture, writeWeights }: StoredNetwork): Network {
  const weights = new Float32Array(architecture.size);
  writeWeights(weights);
  return { shape, vocabulary, weights };
}
