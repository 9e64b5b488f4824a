import type { Word } from "@yunlu/core";
import { isSpoken, type Segmented } from "@yunlu/lexical";

export interface AttachmentScores {
  /** The percentage of words with the right head. */
  unlabelled: number;
  /** The percentage with the right head and the right relation, subtypes aside. */
  labelled: number;
  /** Words scored. Punctuation is not. */
  words: number;
}

const mainType = (word: Word): string | undefined => word.relation?.split(":")[0];

/** Scores a parser on trees from `adaptTreebank`. It is shown their words and tags only. */
export function scoreAttachment(
  parser: { parse(words: readonly Word[]): Word[] },
  trees: readonly Segmented[],
): AttachmentScores {
  let [words, attached, named] = [0, 0, 0];
  for (const { words: gold } of trees) {
    const parsed = parser.parse(gold.map(({ text, start, pos }) => ({ text, start, pos })));
    gold.forEach((word, index) => {
      if (!isSpoken(word)) return;
      words++;
      if (parsed[index]!.head !== word.head) return;
      attached++;
      if (mainType(parsed[index]!) === mainType(word)) named++;
    });
  }
  return { unlabelled: (100 * attached) / (words || 1), labelled: (100 * named) / (words || 1), words };
}
