import { gapLevels, InputError, type MarkedText, spokenText } from "@yunlu/core";

export interface GapPair {
  spoken: string;
  /** The level after each spoken character. */
  gold: number[];
  predicted: number[];
}

/** An utterance ends in a break of every level, whether or not its corpus writes a mark there. */
function closedLevels(marked: MarkedText): number[] {
  return gapLevels(marked).fill(4, -1);
}

/** Lines up two labellings of the same utterances. Punctuation may differ; an error's line is the utterance's number. */
export function pairGaps(gold: readonly MarkedText[], predicted: readonly MarkedText[]): GapPair[] {
  if (gold.length !== predicted.length)
    throw new InputError(`${gold.length} gold utterances, but ${predicted.length} predicted`);
  return gold.map((want, index) => {
    const got = predicted[index]!;
    const spoken = spokenText(want.text);
    if (spoken !== spokenText(got.text)) {
      throw new InputError(`the texts differ: "${got.text}" where the gold has "${want.text}"`, { line: index + 1 });
    }
    return { spoken, gold: closedLevels(want), predicted: closedLevels(got) };
  });
}
