import type { MarkedText, ModelKind } from "@yunlu/core";
import { sumTallies, type Tally, tallyWords } from "@yunlu/evaluation";
import { hmm, lexicalizedHmm } from "@yunlu/model-hmm";
import { unknownWord, unknownWordCharacters, unknownWordTwoStage } from "@yunlu/model-unknown-word";

export const METHOD_IDS = ["M1", "M2", "M3", "M4", "M5"] as const;
export type MethodId = (typeof METHOD_IDS)[number];

export const KINDS: Record<MethodId, Pick<ModelKind<object>, "name" | "load" | "train">> = {
  M1: lexicalizedHmm,
  M2: hmm,
  M3: unknownWord,
  M4: unknownWordTwoStage,
  M5: unknownWordCharacters,
};

/** Tallies of whole prosodic words: all of them, those in the lexicon (LW) and those outside it (PW). */
export type WordTallies = Record<"all" | "LW" | "PW", Tally[]>;

export function tallyByKind(
  gold: readonly MarkedText[],
  predicted: readonly MarkedText[],
  inLexicon: (word: string) => boolean,
): WordTallies {
  const LW = tallyWords(gold, predicted, inLexicon);
  const PW = tallyWords(gold, predicted, (word) => !inLexicon(word));
  return { all: LW.map((tally, index) => sumTallies([tally, PW[index]!])), LW, PW };
}
