import { type Break, punctuationLevel } from "@yunlu/core";
import { type Tally, tallyBoundaries, tallyJunctures } from "@yunlu/evaluation";
import { juncturesOf } from "@yunlu/lexical";
import { type Decide, type JunctureReader, PhrasePredictor } from "@yunlu/model-trbl";
import type { Prepared } from "../../shared/experiment.ts";
import { type LevelTallies, predictAll } from "../../shared/scoring.ts";

/**
 * The paper's count. Junctures between sentences are left out, and punctuation is a word: each mark adds a juncture
 * after it, where there is never a boundary.
 */
function tallyAsPaper({ words, breaks }: Prepared, predicted: readonly Break[]): Tally {
  const junctures = juncturesOf(words).filter(({ punctuation }) => punctuationLevel(punctuation) < 4);
  const total = junctures.reduce((sum, { left, right }) => sum + right - left, 0);
  return { ...tallyJunctures(junctures, breaks, predicted, 2), total };
}

export function tallyPhrases(gold: readonly Prepared[], predicted: { text: string; breaks: Break[] }[]): LevelTallies {
  return {
    junctures: gold.map((utterance, index) => tallyAsPaper(utterance, predicted[index]!.breaks)),
    characters: tallyBoundaries(gold, predicted).PPH,
  };
}

export type Scorer = (decide: Decide) => LevelTallies;

/** Scores many models on the same utterances, which are parsed and read only once. */
export function scorerFor(reader: JunctureReader, utterances: readonly Prepared[]): Scorer {
  const parsed = utterances.map((utterance) => ({ ...utterance, words: reader.words(utterance) }));
  const sites = new Map(parsed.map(({ words }) => [words, reader.sites(words)]));
  const cached: Pick<JunctureReader, "words" | "sites"> = {
    words: ({ words }) => words!,
    sites: (words) => sites.get(words)!,
  };
  return (decide) => tallyPhrases(parsed, predictAll(new PhrasePredictor(cached, { plain: decide }), parsed));
}
