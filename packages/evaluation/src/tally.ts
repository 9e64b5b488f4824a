import { InputError } from "@yunlu/core";

/** Counts that add up over utterances. */
export interface Tally {
  /** Predicted and in the gold labels. */
  hits: number;
  predicted: number;
  gold: number;
  /** Decisions made, negative ones included. */
  total: number;
}

/** In percent; 0 where the denominator is. */
export interface Scores {
  precision: number;
  recall: number;
  f1: number;
  accuracy: number;
}

export function sumTallies(tallies: Iterable<Tally>): Tally {
  const sum = { hits: 0, predicted: 0, gold: 0, total: 0 };
  for (const tally of tallies) {
    sum.hits += tally.hits;
    sum.predicted += tally.predicted;
    sum.gold += tally.gold;
    sum.total += tally.total;
  }
  return sum;
}

const percent = (part: number, whole: number): number => (whole ? (100 * part) / whole : 0);

export function scoreTallies(tallies: Iterable<Tally>): Scores {
  const { hits, predicted, gold, total } = sumTallies(tallies);
  return {
    precision: percent(hits, predicted),
    recall: percent(hits, gold),
    f1: percent(2 * hits, predicted + gold),
    accuracy: percent(total - (predicted - hits) - (gold - hits), total),
  };
}

/** Counts yes-or-no decisions, such as those at the word junctures of one utterance. */
export function tallyDecisions(gold: readonly boolean[], predicted: readonly boolean[]): Tally {
  if (gold.length !== predicted.length)
    throw new InputError(`${gold.length} gold decisions, but ${predicted.length} predicted`);
  return {
    hits: gold.filter((yes, index) => yes && predicted[index]).length,
    predicted: predicted.filter(Boolean).length,
    gold: gold.filter(Boolean).length,
    total: gold.length,
  };
}
