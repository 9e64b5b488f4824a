// Scores pinyin systems on spoken transcripts and on CPP. No system sees a label or a reference break.
import type { Utterance } from "@yunlu/core";
import { bootstrapInterval, type Interval, pinyinAccuracy, type PinyinTallies, tallyPinyin } from "@yunlu/evaluation";
import type { Syllable } from "@yunlu/reading/pinyin";
import type { Labelled } from "@yunlu/reading/pinyin-training";
import { labelOutcomes } from "./cpp.ts";

export type Read = (text: string) => readonly Syllable[];

/** In percent. */
export interface SpokenScores {
  syllables: Interval;
  toneless: number;
  sentences: number;
  thirdTones: number;
}

const spaced = (syllables: readonly Syllable[], key: "pinyin" | "citation"): string =>
  syllables.map((syllable) => syllable[key]).join(" ");

/** `reference` says which tones are third tones underneath; give all systems the same one. */
export function tallySpoken(read: Read, utterances: readonly Utterance[], reference: Read): PinyinTallies {
  const predicted = utterances.map(({ text }) => spaced(read(text), "pinyin"));
  const citations = utterances.map(({ text }) => spaced(reference(text), "citation"));
  return tallyPinyin(utterances, predicted, { citations });
}

export function spokenScores(tallies: PinyinTallies): SpokenScores {
  return {
    syllables: bootstrapInterval(tallies.syllables),
    toneless: pinyinAccuracy(tallies.toneless),
    sentences: pinyinAccuracy(tallies.sentences),
    thirdTones: pinyinAccuracy(tallies.thirdTones),
  };
}

export function polyphoneAccuracy(read: Read, sentences: readonly Labelled[]): number {
  const outcomes = labelOutcomes(sentences, read);
  return (100 * outcomes.filter(Boolean).length) / outcomes.length;
}
