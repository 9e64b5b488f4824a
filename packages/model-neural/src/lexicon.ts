import { findChild, type Segmenter, type Word } from "@yunlu/core";
import { segmenterOf } from "@yunlu/lexical";

/** The result of `layOutTrie` with a root, packed. The arrays are views of the model file. */
export interface Trie {
  /** For each node and one more: first child << 14 | tag << 8 | cost. A cost of 0 means that no word ends here. */
  nodes: Uint32Array;
  /** One bit for each node: whether its word has an embedding. */
  embedded: Uint32Array;
  /** The UTF-16 unit that leads to each node. */
  labels: Uint16Array;
}

export const CHILD_SHIFT = 14;
export const TAG_SHIFT = 8;
export const MOST_TAGS = 63;
/** A word costs −ln(its probability) in eighths. This is the most, and the cost of a character that is no word. */
export const DEAREST = 160;

/** Training's hook: true to cut as if the list lacked a word. */
export type Forgets = (length: number, cost: number) => boolean;

function bitCount(bits: number): number {
  bits -= (bits >>> 1) & 0x55555555;
  bits = (bits & 0x33333333) + ((bits >>> 2) & 0x33333333);
  return Math.imul((bits + (bits >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** A network's own word list, and the most probable way to cut a text into its words. */
export class Lexicon implements Segmenter {
  readonly trie: Trie;
  /** Numbered from 1. */
  readonly tags: readonly string[];
  /** How many words have an embedding. */
  readonly length: number;
  /** [characters × 3], from the last `cut`: the cost of the rest of the run, and the length and node of its first word. */
  #path = new Int32Array(0);
  /** The root has thousands of children, so they are looked up, not searched. */
  readonly #initials = new Uint16Array(65536);
  /** How many bits are set before each element of `embedded`. */
  readonly #ranks: Uint32Array;

  constructor(trie: Trie, tags: readonly string[]) {
    const { nodes, labels, embedded } = trie;
    this.trie = trie;
    this.tags = tags;
    for (let node = 1; node < nodes[1]! >>> CHILD_SHIFT; node++) this.#initials[labels[node]!] = node;
    this.#ranks = new Uint32Array(embedded.length);
    let count = 0;
    for (let at = 0; at < embedded.length; at++) {
      this.#ranks[at] = count;
      count += bitCount(embedded[at]!);
    }
    this.length = count;
  }

  /** 0 if there is none. */
  #child(node: number, label: number): number {
    if (node === 0) return this.#initials[label]!;
    const { nodes, labels } = this.trie;
    return findChild(labels, nodes[node]! >>> CHILD_SHIFT, nodes[node + 1]! >>> CHILD_SHIFT, label);
  }

  /** 0 for a word that is not in the list. */
  nodeOf(word: string): number {
    let node = 0;
    for (let at = 0; at < word.length && (node || !at); at++) node = this.#child(node, word.charCodeAt(at));
    return this.costAt(node) ? node : 0;
  }

  has(word: string): boolean {
    return this.nodeOf(word) > 0;
  }

  costAt(node: number): number {
    return this.trie.nodes[node]! & 255;
  }

  /** 0 for no word, or a word without a tag. */
  tagAt(node: number): number {
    return (this.trie.nodes[node]! >>> TAG_SHIFT) & MOST_TAGS;
  }

  /** The number of the word's embedding, or 0. */
  numberAt(node: number): number {
    const bits = this.trie.embedded[node >>> 5]! << (31 - (node & 31));
    return bits < 0 ? this.#ranks[node >>> 5]! + bitCount(bits) : 0;
  }

  numberOf(word: string): number {
    return this.numberAt(this.nodeOf(word));
  }

  /** Cuts text[start, end). Row i of the result is for a word that starts at `start` + i; the next call overwrites it. */
  cut(text: string, start: number, end: number, forgets?: Forgets): Int32Array {
    if (this.#path.length < 3 * (end - start + 1)) this.#path = new Int32Array(6 * (end - start + 1));
    const path = this.#path;
    path[3 * (end - start)] = 0;
    for (let from = end - 1, row = 3 * (from - start); from >= start; from--, row -= 3) {
      const alone = from + 1 < end && text.codePointAt(from)! > 0xffff ? 2 : 1;
      path[row] = DEAREST + path[row + 3 * alone]!;
      path[row + 1] = alone;
      path[row + 2] = 0;
      for (let length = 1, node = 0; from + length <= end; length++) {
        node = this.#child(node, text.charCodeAt(from + length - 1));
        if (node === 0) break;
        const cost = this.costAt(node);
        if (cost === 0 || cost + path[row + 3 * length]! > path[row]! || forgets?.(length, cost)) continue;
        path[row] = cost + path[row + 3 * length]!;
        path[row + 1] = length;
        path[row + 2] = node;
      }
    }
    return path;
  }

  segment(text: string): Word[] {
    return segmenterOf((run) => {
      const path = this.cut(run, 0, run.length);
      const words: { word: string; tag: string }[] = [];
      for (let at = 0; at < run.length; at += path[3 * at + 1]!) {
        const tag = this.tags[this.tagAt(path[3 * at + 2]!) - 1] ?? "";
        words.push({ word: run.slice(at, at + path[3 * at + 1]!), tag });
      }
      return words;
    }).segment(text);
  }
}
