import { type Break, type Level, type MarkedText, type Predictor, unlabelled } from "@yunlu/core";
import { type Tally, tallyBoundaries, tallyJunctures, TIERS } from "@yunlu/evaluation";
import { juncturesOf } from "@yunlu/lexical";
import type { Prepared } from "./experiment.ts";

/** Runs a model on utterances stripped of their labels. */
export function predictAll(predictor: Predictor, utterances: readonly Prepared[]): { text: string; breaks: Break[] }[] {
  return utterances.map((utterance) => ({ text: utterance.text, breaks: predictor.predict(unlabelled(utterance)) }));
}

/** One tally for each utterance, in two ways. Only the tallies over characters see breaks inside a word. */
export interface LevelTallies {
  junctures: Tally[];
  characters: Tally[];
}

export function tallyLevel(
  gold: readonly Prepared[],
  predicted: readonly MarkedText[],
  level: Exclude<Level, 4>,
): LevelTallies {
  return {
    junctures: gold.map(({ words, breaks }, index) =>
      tallyJunctures(juncturesOf(words), breaks, predicted[index]!.breaks, level),
    ),
    characters: tallyBoundaries(gold, predicted)[TIERS[level - 1]!],
  };
}

/** The trial with the highest score; the first of equals. */
export function best<T>(trials: readonly T[], score: (trial: T) => number): T {
  return trials.reduce((leader, trial) => (score(trial) > score(leader) ? trial : leader));
}
