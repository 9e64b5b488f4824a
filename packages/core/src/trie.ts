// The trie of the break models' and the pinyin models' lexicons. Nodes are numbered level by level, so a node's children
// lie side by side in order of their labels, up to where the next node's children begin. Each model file packs
// `firstChildren` in its own way, and the lexicons stay apart so that breaks alone do not load the readings.
import { bisect } from "./search.ts";

export interface TrieLayout {
  /** [node] The labels on the way to it. */
  prefixes: string[];
  /** [node] The last UTF-16 unit of its prefix. */
  labels: Uint16Array;
  /** [node + 1] */
  firstChildren: Uint32Array;
}

/** A node for each key and each of its prefixes. There is a root only if "" is a key. */
export function layOutTrie(keys: Iterable<string>): TrieLayout {
  const all = new Set<string>();
  for (const key of keys) for (let end = Math.min(1, key.length); end <= key.length; end++) all.add(key.slice(0, end));
  const prefixes = [...all].sort((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const firstChildren = new Uint32Array(prefixes.length + 1).fill(prefixes.length);
  let child = bisect(0, prefixes.length, (node) => prefixes[node]!.length > prefixes[0]!.length);
  prefixes.forEach((prefix, node) => {
    firstChildren[node] = child;
    while (prefixes[child]?.slice(0, -1) === prefix) child++;
  });
  const labels = Uint16Array.from(prefixes, (prefix) => prefix.charCodeAt(prefix.length - 1));
  return { prefixes, labels, firstChildren };
}

/** The node with `label` among the siblings [first, end), or 0. */
export function findChild(labels: Uint16Array, first: number, end: number, label: number): number {
  const node = bisect(first, end, (sibling) => labels[sibling]! >= label);
  return node < end && labels[node] === label ? node : 0;
}
