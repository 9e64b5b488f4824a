import { type Break, type Level, punctuationLevel, type Word } from "@yunlu/core";
import { isSpoken, wordEnd } from "./words.ts";

/** The place between two spoken words, across any punctuation. The end of a sentence is no juncture. */
export interface Juncture {
  /** Indices into the sentence's words. */
  left: number;
  right: number;
  /** Where a break here stands. */
  offset: number;
  /** The marks between the two words; "" if they touch. */
  punctuation: string;
  /** Whether those marks call for a pause, as a comma does and a quote does not. */
  pause: boolean;
}

export function juncturesOf(words: readonly Word[]): Juncture[] {
  const junctures: Juncture[] = [];
  let left = -1;
  let punctuation = "";
  words.forEach((word, right) => {
    if (!isSpoken(word)) {
      punctuation += word.text;
      return;
    }
    if (left >= 0) {
      junctures.push({
        left,
        right,
        offset: wordEnd(words[left]!),
        punctuation,
        pause: punctuationLevel(punctuation) > 0,
      });
    }
    left = right;
    punctuation = "";
  });
  return junctures;
}

export interface Alignment {
  junctures: Juncture[];
  /** The level at each juncture, 0 for no break. */
  levels: (Level | 0)[];
  /** Breaks that fall inside a word, which scores over junctures cannot see. `position` counts UTF-16 units into it. */
  inside: { word: number; position: number; level: Level }[];
}

/** Places breaks, given in ascending order, at the junctures of `words` or inside them. */
export function alignBreaks(words: readonly Word[], breaks: readonly Break[]): Alignment {
  const junctures = juncturesOf(words);
  const levels: Alignment["levels"] = junctures.map(() => 0);
  const inside: Alignment["inside"] = [];
  const spoken = words.flatMap((word, index) => (isSpoken(word) ? [index] : []));
  // The break falls in or after spoken[at], and junctures[at] follows that word.
  let at = -1;
  for (const { offset, level } of breaks) {
    while (at + 1 < spoken.length && words[spoken[at + 1]!]!.start < offset) at++;
    if (at < 0) continue;
    const word = words[spoken[at]!]!;
    if (offset < wordEnd(word)) inside.push({ word: spoken[at]!, position: offset - word.start, level });
    else if (at < levels.length && level > levels[at]!) levels[at] = level;
  }
  return { junctures, levels, inside };
}
