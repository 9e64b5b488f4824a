import { InputError, layOutTrie } from "@yunlu/core";
import { TAGS } from "@yunlu/lexical";
import { CHILD_SHIFT, DEAREST, Lexicon, MOST_TAGS, TAG_SHIFT } from "../lexicon.ts";

export interface ListedWord {
  word: string;
  tag: string;
  /** How often it occurs. Without a count, a word is made just likely enough to stay whole by itself. */
  count?: number;
}

/** A longer word is several prosodic words, whose seams the network should see. */
const LONGEST = 4;
const HAN = /^[\u3400-\u9fff]+$/;
const MOST_NODES = 2 ** (32 - CHILD_SHIFT) - 2;
/** What a word without a count gains over its parts, and the most that it costs. */
const [ADVANTAGE, UNCOUNTED_COST] = [8, 120];

function trieOf(entries: ReadonlyMap<string, number>, tags: readonly string[]): Lexicon {
  const { prefixes, labels, firstChildren } = layOutTrie(["", ...entries.keys()]);
  if (prefixes.length > MOST_NODES) throw new InputError(`the word list is too long: ${entries.size} words`);
  const nodes = firstChildren.map((child, node) => (child << CHILD_SHIFT) | (entries.get(prefixes[node]!) ?? 0));
  return new Lexicon({ nodes, labels, embedded: new Uint32Array(Math.ceil(prefixes.length / 32)) }, tags);
}

/** Compiles a word list. A word that is listed twice keeps its first entry. */
export function buildLexicon(listed: readonly ListedWord[]): Lexicon {
  const words = listed.filter(({ word }) => word.length <= LONGEST && HAN.test(word));
  const tags = [...new Set([TAGS.number, TAGS.latin, ...words.map(({ tag }) => tag)])].slice(0, MOST_TAGS);
  const total = words.reduce((sum, { count = 0 }) => sum + count, 0);
  const entries = new Map<string, number>();
  const add = ({ word, tag }: ListedWord, cost: number): void => {
    if (entries.has(word)) return;
    entries.set(word, ((tags.indexOf(tag) + 1) << TAG_SHIFT) | Math.min(Math.max(Math.round(cost), 1), DEAREST));
  };
  for (const entry of words) if (entry.count) add(entry, 8 * Math.log(total / entry.count));
  const counted = trieOf(entries, tags);
  for (const entry of words)
    add(entry, Math.min(counted.cut(entry.word, 0, entry.word.length)[0]! - ADVANTAGE, UNCOUNTED_COST));
  return trieOf(entries, tags);
}

/** The same list, in which just these words have embeddings. */
export function withEmbeddings(lexicon: Lexicon, words: readonly string[]): Lexicon {
  const embedded = new Uint32Array(lexicon.trie.embedded.length);
  for (const node of words.map((word) => lexicon.nodeOf(word))) embedded[node >>> 5]! |= 1 << (node & 31);
  return new Lexicon({ ...lexicon.trie, embedded }, lexicon.tags);
}
