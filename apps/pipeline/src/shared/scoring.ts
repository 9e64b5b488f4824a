import { type Break, type Level, type MarkedText, type Predictor, unlabelled } from "@yunlu/core";
import { pairedBootstrap, type Scores, type Tally, tallyBoundaries, tallyJunctures, TIERS } from "@yunlu/evaluation";
import { juncturesOf } from "@yunlu/lexical";
import type { Prepared } from "./experiment.ts";
import type { Claim } from "./results.ts";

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

/** Tests a paper's claim that one system beats another, by a paired bootstrap over the test utterances. */
export function testClaim(
  claim: string,
  comparison: {
    evidence: string;
    better: readonly Tally[];
    worse: readonly Tally[];
    metric?: keyof Scores;
    seed: number;
  },
): Claim {
  const { evidence, better, worse, metric = "f1", seed } = comparison;
  const difference = pairedBootstrap(better, worse, { metric, seed });
  const verdict = difference.low > 0 ? "holds" : difference.high < 0 ? "reversed" : "unclear";
  return { claim, verdict, evidence, difference };
}
