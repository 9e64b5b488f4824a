import { COMMON_HAN, isCommonHan, type Segmenter, type Sentence, type Word } from "@yunlu/core";
import type { ListedWord } from "./build-lexicon.ts";

const FEWEST = 6;
const MOST = 6000;
/** A word occurs this many times as often as chance would put its parts together. */
const COHESION = 60;
/** A string that has one neighbour more often than this is a piece of something longer. */
const BOUND = 0.7;
/** Particles, prepositions, conjunctions, pronouns, numerals, classifiers, adverbs and locatives make phrases. */
const GRAMMATICAL = /^[upcrmqdfye]/;
const COMMON_VERBS = /[是有说要去来到会能让叫做很没吃看想给]/;
const SHORT_WORD = new RegExp(`^[${COMMON_HAN}]{1,2}$`);

const canJoin = ({ text, pos }: Word): boolean =>
  SHORT_WORD.test(text) && !GRAMMATICAL.test(pos) && !(text.length === 1 && COMMON_VERBS.test(text));

/** Each run of neighbouring words that could be one: up to three characters, or four that all stand alone. */
function* candidates(words: readonly Word[]): Generator<{ word: string; start: number; parts: Word[] }> {
  const joinable = words.map(canJoin);
  for (let first = 0; first < words.length; first++) {
    const { start } = words[first]!;
    let word = "";
    for (let last = first; joinable[last] && words[last]!.start === start + word.length; last++) {
      word += words[last]!.text;
      if (word.length > (word.length === last - first + 1 ? 4 : 3)) break;
      if (last > first) yield { word, start, parts: words.slice(first, last + 1) };
    }
  }
}

const tally = (counts: Map<string, number>, key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);

/** Words that the segmenter lacks: strings whose parts attract each other, and whose neighbours vary. */
export function findWords(text: Iterable<Sentence>, segmenter: Segmenter): ListedWord[] {
  const [singles, joined] = [new Map<string, number>(), new Map<string, number>()];
  let total = 0;
  for (const passage of text) {
    const words = segmenter.segment(passage.text);
    total += words.length;
    for (const word of words) tally(singles, word.text);
    for (const { word } of candidates(words)) tally(joined, word);
  }
  const countOf = (parts: readonly Word[]): number => {
    const word = parts.map((part) => part.text).join("");
    return (parts.length > 1 ? joined : singles).get(word)!;
  };
  const cohesive = (parts: readonly Word[]): boolean =>
    parts.every(
      (_, at) => !at || countOf(parts) * total >= COHESION * countOf(parts.slice(0, at)) * countOf(parts.slice(at)),
    );
  const neighbours = new Map<string, Map<string, number>>();
  for (const passage of text) {
    for (const { word, start, parts } of candidates(segmenter.segment(passage.text))) {
      if (joined.get(word)! < FEWEST || !cohesive(parts)) continue;
      const seen = neighbours.get(word) ?? neighbours.set(word, new Map()).get(word)!;
      for (const side of [`<${passage.text[start - 1]}`, `>${passage.text[start + word.length]}`])
        if (isCommonHan(side.charCodeAt(1))) tally(seen, side);
    }
  }
  return [...neighbours]
    .filter(([word, seen]) => Math.max(0, ...seen.values()) <= BOUND * joined.get(word)!)
    .sort(([a], [b]) => joined.get(b)! - joined.get(a)!)
    .slice(0, MOST)
    .map(([word]) => ({ word, tag: "new" }));
}
