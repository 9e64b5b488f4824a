import { type Break, gapOffsets, type Word } from "@yunlu/core";

/** Dong, Tao and Xu's rule: a Han word of 4 or more characters splits at even positions, into parts of 2 or a last of 3. */
export function splitLongWords(words: readonly Word[]): Break[] {
  return words.flatMap((word) => {
    if (word.text.length < 4 || !/^\p{Script=Han}+$/u.test(word.text)) return [];
    const gaps = gapOffsets(word.text);
    return gaps.flatMap((offset, index): Break[] =>
      index % 2 === 1 && gaps.length - index > 2 ? [{ offset: word.start + offset, level: 1 }] : [],
    );
  });
}
