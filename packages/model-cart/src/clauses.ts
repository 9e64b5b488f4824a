import type { Utterance, Word } from "@yunlu/core";
import { alignBreaks, type Juncture, juncturesOf, type Segmented, wordLength } from "@yunlu/lexical";

export interface Token {
  text: string;
  pos: string;
  length: number;
}

/** Two or more spoken words with no pause mark between them. Juncture i, at `offsets[i]`, follows word i. */
export interface Clause {
  tokens: Token[];
  offsets: number[];
}

export interface LabelledClause extends Clause {
  /** For each juncture, 1 for a break and 0 for none. */
  labels: number[];
}

/** Longer words count as this long. */
const LONGEST = 4;

const tokenOf = (word: Word): Token => ({
  text: word.text,
  pos: word.pos,
  length: Math.min(wordLength(word), LONGEST),
});

export function clausesOf(words: readonly Word[], junctures: readonly Juncture[] = juncturesOf(words)): Clause[] {
  const clauses: Clause[] = [];
  junctures.forEach(({ left, right, offset, pause }, index) => {
    if (pause) return;
    if (junctures[index - 1]?.pause ?? true) clauses.push({ tokens: [tokenOf(words[left]!)], offsets: [] });
    clauses.at(-1)!.tokens.push(tokenOf(words[right]!));
    clauses.at(-1)!.offsets.push(offset);
  });
  return clauses;
}

export function labelClauses(utterances: readonly Segmented<Utterance>[]): LabelledClause[] {
  return utterances.flatMap(({ words, breaks }) => {
    const { junctures, levels } = alignBreaks(words, breaks);
    const broken = new Set(junctures.filter((_, index) => levels[index]).map(({ offset }) => offset));
    return clausesOf(words, junctures).map((clause) => ({
      ...clause,
      labels: clause.offsets.map((offset) => Number(broken.has(offset))),
    }));
  });
}
