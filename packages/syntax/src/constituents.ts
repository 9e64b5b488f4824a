import { punctuationLevel, type Word } from "@yunlu/core";
import { isSpoken, wordLength } from "@yunlu/lexical";
import { functionOf, type GrammaticalFunction, modernRelation } from "./relations.ts";
import { posGroup, type PosGroup } from "./tags.ts";
import { bottomUp, headsOf, projectivize, ROOT, spansOf } from "./tree.ts";

/** A head with its subtree. */
export interface Constituent {
  function: GrammaticalFunction;
  /** The POS group of the head; "preposition" for any phrase that a preposition introduces. */
  category: PosGroup;
  /** The first and last word, counted from 0. */
  first: number;
  last: number;
  /** Punctuation counts as a word, but has no characters. */
  words: number;
  characters: number;
}

/** The constituents around the juncture between two neighbouring words. */
export interface Surroundings {
  /** The smallest that holds both words. Two sentences have none. */
  sbs: Constituent | undefined;
  /** The largest that holds the left word and not the right. */
  sll: Constituent;
  /** The largest that holds the right word and not the left. */
  srl: Constituent;
}

/**
 * What Srl is after a dependent that precedes its head. A dependency tree has no node for a predicate, so "rest" takes
 * the rest of the head's phrase, up to the next pause mark: 孩子们 | 都喜欢这本图画书. "subtree" takes only the right
 * word's own subtree, 都, for models that were trained so.
 */
export type SrlReading = "rest" | "subtree";

const isPause = (word: Word): boolean => !isSpoken(word) && punctuationLevel(word.text) > 0;

const CLAUSE_PARTS = new Set<GrammaticalFunction | undefined>(["subject", "object", "complement"]);

/**
 * One entry for each pair of neighbouring words of a tree with UD v1 or v2 labels. Where one word dominates the other,
 * its constituent is itself with its dependents on the far side, and its function is "predicate" or "head".
 */
export function constituentsOf(words: readonly Word[], options?: { srl?: SrlReading }): Surroundings[] {
  const heads = projectivize(headsOf(words));
  const { first, last } = spansOf(heads);
  const groups = words.map(posGroup);
  const categories = [...groups];
  const functions = words.map((_, word) => functionOf(modernRelation(words, word), word < heads[word]!));
  const isPredicate = groups.map((group) => group === "verb");
  const charactersBefore = [0];
  words.forEach((word, index) => {
    charactersBefore.push(charactersBefore[index]! + wordLength(word));
    const head = heads[index]!;
    if (head === ROOT) return;
    if (CLAUSE_PARTS.has(functions[index])) isPredicate[head] = true;
    if (groups[index] === "preposition" && index < head && word.relation === "case") categories[head] = "preposition";
  });

  // The highest word whose subtree ends, or starts, at each word.
  const endingAt = new Int32Array(words.length).fill(ROOT);
  const startingAt = endingAt.slice();
  for (const word of bottomUp(heads)) endingAt[last[word]!] = startingAt[first[word]!] = word;

  // The last word before the next pause mark; for a pause mark, the word before it.
  const clauseEnd = new Int32Array(words.length + 1).fill(words.length - 1);
  for (let word = words.length - 1; word >= 0; word--)
    clauseEnd[word] = isPause(words[word]!) ? word - 1 : clauseEnd[word + 1]!;

  const span = (name: GrammaticalFunction, category: PosGroup, from: number, to: number): Constituent => ({
    function: name,
    category,
    first: from,
    last: to,
    words: to - from + 1,
    characters: charactersBefore[to + 1]! - charactersBefore[from]!,
  });
  const asHead = (word: number): GrammaticalFunction => (isPredicate[word] ? "predicate" : "head");
  const whole = (word: number): Constituent =>
    span(functions[word] ?? asHead(word), categories[word]!, first[word]!, last[word]!);

  return words.slice(1).map((_, left) => {
    const right = left + 1;
    const [ending, starting] = [endingAt[left]!, startingAt[right]!];
    const above = ending === ROOT ? left : starting === ROOT ? right : heads[ending]!;
    const restFollows = options?.srl !== "subtree" && above > left && clauseEnd[right]! >= right;
    const own = starting === ROOT ? span(asHead(right), groups[right]!, right, last[right]!) : whole(starting);
    return {
      sbs: above === ROOT ? undefined : whole(above),
      sll: ending === ROOT ? span(asHead(left), groups[left]!, first[left]!, left) : whole(ending),
      srl: restFollows ? span(asHead(above), groups[above]!, right, Math.min(last[above]!, clauseEnd[right]!)) : own,
    };
  });
}
