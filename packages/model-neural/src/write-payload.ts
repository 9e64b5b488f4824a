import { packJson } from "@yunlu/core";
import { architectureOf } from "./architecture.ts";
import { tableLayout } from "./features.ts";
import { Lexicon } from "./lexicon.ts";
import { aligned, blocksOf, type Decisions, type Header, type Network } from "./payload.ts";
import { quantise } from "./quantise.ts";

export function writePayload({ shape, vocabulary: { lists }, weights }: Network, decisions?: Decisions): Uint8Array {
  const { embedding, width, layers } = shape;
  const { words, pairs, tags } = lists;
  const table = tableLayout(lists);
  const common = { shape: { embedding, width, layers }, characters: lists.characters.join(" "), tags, decisions };
  const header = packJson(
    words instanceof Lexicon
      ? ({ version: 2, ...common, nodes: words.trie.labels.length, pairs: pairs.length } satisfies Header)
      : ({ version: 1, ...common, words: words.join(" "), pairs: Array.from(pairs) } satisfies Header),
  );
  const parts: ArrayBufferView[] = [Uint32Array.of(header.length), header];
  if (words instanceof Lexicon) {
    const { nodes, embedded, labels } = words.trie;
    parts.push(
      new Uint8Array(aligned(header.length) - header.length),
      Uint32Array.from(pairs),
      nodes,
      embedded,
      labels,
    );
  }
  parts.push(quantise(weights, blocksOf(architectureOf(shape, table.rows), table)));
  const payload = new Uint8Array(parts.reduce((sum, { byteLength }) => sum + byteLength, 0));
  let end = 0;
  for (const { buffer, byteOffset, byteLength } of parts)
    payload.set(new Uint8Array(buffer, byteOffset, byteLength), (end += byteLength) - byteLength);
  return payload;
}
