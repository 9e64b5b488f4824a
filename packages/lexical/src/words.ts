import { gapOffsets, hasSpoken, type Segmenter, type Sentence, type Word } from "@yunlu/core";
import { loadSegmenter } from "./jieba.ts";

export type Segmented<T extends Sentence = Sentence> = T & { words: readonly Word[] };

/** The sentence's own words where it has them, else the segmenter's. */
export function wordsOf(sentence: Sentence, segmenter: Segmenter): readonly Word[] {
  return sentence.words ?? segmenter.segment(sentence.text);
}

/** Gives every sentence words. The default segmenter is loaded only if some sentence needs it. */
export async function segmentAll<T extends Sentence>(
  sentences: readonly T[],
  segmenter?: Segmenter,
): Promise<Segmented<T>[]> {
  if (sentences.every((sentence) => sentence.words)) return sentences as Segmented<T>[];
  const chosen = segmenter ?? (await loadSegmenter());
  return sentences.map((sentence) => ({ ...sentence, words: wordsOf(sentence, chosen) }));
}

/** False for punctuation and symbols, whatever the corpus's tag set. */
export function isSpoken(word: Word): boolean {
  return hasSpoken(word.text);
}

/** The length of a word in spoken characters. */
export function wordLength(word: Word): number {
  return gapOffsets(word.text).length;
}

/** Where a break after this word stands. */
export function wordEnd(word: Word): number {
  return word.start + (gapOffsets(word.text).at(-1) ?? word.text.length);
}
