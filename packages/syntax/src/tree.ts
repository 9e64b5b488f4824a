import { InputError, type Word } from "@yunlu/core";

/** The head of each word, counted from 0; ROOT for a word that has none. Several roots make several sentences. */
export type Heads = Int32Array;
export const ROOT = -1;

/** Whether every word has a head. */
export function hasTree(words: readonly Word[] | undefined): boolean {
  return words !== undefined && words.length > 0 && words.every((word) => word.head !== undefined);
}

/** The words in an order that puts each after all of its dependents. Words on a cycle are left out. */
export function bottomUp(heads: Heads): number[] {
  const waiting = new Int32Array(heads.length);
  for (const head of heads) if (head !== ROOT) waiting[head]!++;
  const order = [...heads.keys()].filter((word) => waiting[word] === 0);
  for (const word of order) {
    const head = heads[word]!;
    if (head !== ROOT && --waiting[head]! === 0) order.push(head);
  }
  return order;
}

/** Reads the heads of words, and refuses any that do not form trees. */
export function headsOf(words: readonly Word[]): Heads {
  const refuse = (fault: string): never => {
    const text = words.map((word) => word.text).join("");
    throw new InputError(`the tree of "${text.length > 30 ? `${text.slice(0, 30)}…` : text}" ${fault}`);
  };
  const heads = Int32Array.from(words, ({ text, head }) => {
    if (head === undefined) return refuse(`gives "${text}" no head`);
    if (!Number.isInteger(head) || head < 0 || head > words.length)
      return refuse(`gives "${text}" the head ${head}, but has ${words.length} words`);
    return head - 1;
  });
  return bottomUp(heads).length === words.length ? heads : refuse("has a cycle");
}

/** The first word, the last word and the number of words of each word's subtree. */
export function spansOf(heads: Heads): { first: Int32Array; last: Int32Array; size: Int32Array } {
  const first = Int32Array.from(heads.keys());
  const last = first.slice();
  const size = new Int32Array(heads.length).fill(1);
  for (const word of bottomUp(heads)) {
    const head = heads[word]!;
    if (head === ROOT) continue;
    first[head] = Math.min(first[head]!, first[word]!);
    last[head] = Math.max(last[head]!, last[word]!);
    size[head]! += size[word]!;
  }
  return { first, last, size };
}

/** Whether the arc to `word` passes over a word that its head does not dominate. */
function crosses(heads: Heads, word: number): boolean {
  const head = heads[word]!;
  if (head === ROOT) return false;
  for (let between = Math.min(word, head) + 1; between < Math.max(word, head); between++) {
    let ancestor = between;
    while (ancestor !== ROOT && ancestor !== head) ancestor = heads[ancestor]!;
    if (ancestor === ROOT) return true;
  }
  return false;
}

/** Lifts crossing arcs to the grandparent, shortest first, until every subtree is one unbroken run of words. */
export function projectivize(given: Heads): Heads {
  const { first, last, size } = spansOf(given);
  if (size.every((count, word) => count === last[word]! - first[word]! + 1)) return given;
  const heads = given.slice();
  const length = (word: number): number => Math.abs(heads[word]! - word);
  for (;;) {
    const [word] = [...heads.keys()].filter((other) => crosses(heads, other)).sort((a, b) => length(a) - length(b));
    if (word === undefined) return heads;
    heads[word] = heads[heads[word]!]!;
  }
}
