import type { Lexicon } from "../lexicon.ts";
import type { Syllable } from "../units.ts";
import { pairKey, Vocabulary } from "../vocabulary.ts";
import { withEmbeddings } from "./build-lexicon.ts";

// Together these keep a model of the default shape under 4.5 MB.
const MOST = { characters: 6000, pairs: 40_000, words: 48_000, tags: 250 };

function commonest<T>(counts: Map<T, number>, most: number, fewest: number): T[] {
  const frequent = [...counts].filter(([, count]) => count >= fewest);
  return frequent
    .sort((a, b) => b[1] - a[1])
    .slice(0, most)
    .map(([item]) => item);
}

/** The commonest characters, pairs, words and tags of some passages, which `lexicon` has cut if there is one. */
export function countVocabulary(passages: Iterable<readonly Syllable[]>, lexicon?: Lexicon): Vocabulary {
  const [symbols, pairs, words, tags] = Array.from({ length: 4 }, () => new Map<string, number>()) as [
    Counts,
    Counts,
    Counts,
    Counts,
  ];
  const count = (counts: Counts, key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const syllables of passages) {
    syllables.forEach(({ symbol, word, index }, at) => {
      count(symbols, symbol);
      if (at) count(pairs, `${syllables[at - 1]!.symbol} ${symbol}`);
      if (index) return;
      count(tags, word.pos);
      if (lexicon ? lexicon.has(word.text) : /^\p{Script=Han}+$/u.test(word.text)) count(words, word.text);
    });
  }
  const characters = commonest(symbols, MOST.characters, 2);
  const numbers = new Map(characters.map((character, index) => [character, index + 1]));
  const keys = commonest(pairs, MOST.pairs, 3).flatMap((pair) => {
    const [first, second] = pair.split(" ").map((symbol) => numbers.get(symbol));
    return first && second ? [pairKey(first, second)] : [];
  });
  const common = commonest(words, MOST.words, 2);
  // In sorted order the lists deflate better; only the characters' ranks are used.
  return new Vocabulary({
    characters,
    pairs: keys.sort((a, b) => a - b),
    words: lexicon ? withEmbeddings(lexicon, common) : common.sort(),
    tags: lexicon?.tags ?? commonest(tags, MOST.tags, 1),
  });
}

type Counts = Map<string, number>;
