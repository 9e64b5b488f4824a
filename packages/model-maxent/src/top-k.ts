import type { Juncture } from "@yunlu/lexical";
import type { Chances } from "./punctuation-model.ts";

/** How many boundaries a clause gets, by its length in words. */
export interface TopKTable {
  /** K for clauses of 1, 2, 3… words. */
  topK: number[];
  /** A clause longer than the table gets one boundary for every so many words. */
  wordsPerBreak: number;
}

export function topKFor(length: number, { topK, wordsPerBreak }: TopKTable): number {
  return Math.min(topK[length - 1] ?? Math.floor(length / wordsPerBreak), length - 1);
}

/** The indices of the junctures inside each clause. A clause has one word more than it has junctures. */
export function clausesOf(junctures: readonly Juncture[]): number[][] {
  const clauses: number[][] = [[]];
  junctures.forEach(({ pause }, index) => (pause ? clauses.push([]) : clauses.at(-1)!.push(index)));
  return clauses;
}

/** Each clause's junctures by falling λ1 · P1 + λ2 · P2, where λ2 = 1 − λ1. Of equals, the earlier comes first. */
export function rankClauses(junctures: readonly Juncture[], chances: readonly Chances[], lambda1: number): number[][] {
  const scores = chances.map(([first, second]) => lambda1 * first + (1 - lambda1) * second);
  return clausesOf(junctures).map((clause) => clause.sort((a, b) => scores[b]! - scores[a]!));
}
