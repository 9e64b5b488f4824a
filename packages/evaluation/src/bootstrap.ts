import { InputError, seededRandom } from "@yunlu/core";
import { quantile } from "simple-statistics";
import { type Scores, scoreTallies, type Tally } from "./tally.ts";

export interface Interval {
  value: number;
  low: number;
  high: number;
}

export interface BootstrapOptions {
  /** Default "f1". */
  metric?: keyof Scores;
  /** Default 1000. */
  samples?: number;
  /** Default 0.95. */
  confidence?: number;
  /** Default 1. */
  seed?: number;
}

/** The percentile interval of a statistic over utterances drawn with replacement. */
function resample(size: number, statistic: (picks: number[]) => number, options: BootstrapOptions): Interval {
  const { samples = 1000, confidence = 0.95, seed = 1 } = options;
  const random = seededRandom(seed);
  const all = Array.from({ length: size }, (_, index) => index);
  const values = Array.from({ length: samples }, () => statistic(all.map(() => Math.floor(random() * size))));
  const tail = (1 - confidence) / 2;
  return { value: statistic(all), low: quantile(values, tail), high: quantile(values, 1 - tail) };
}

function measure(tallies: readonly Tally[], picks: number[], { metric = "f1" }: BootstrapOptions): number {
  return scoreTallies(picks.map((pick) => tallies[pick]!))[metric];
}

/** A score with its interval, from one tally for each utterance. */
export function bootstrapInterval(tallies: readonly Tally[], options: BootstrapOptions = {}): Interval {
  return resample(tallies.length, (picks) => measure(tallies, picks, options), options);
}

/** The first system's score minus the second's, with its interval; both are scored on the same draws. */
export function pairedBootstrap(
  first: readonly Tally[],
  second: readonly Tally[],
  options: BootstrapOptions = {},
): Interval {
  if (first.length !== second.length)
    throw new InputError(`cannot pair ${first.length} utterances with ${second.length}`);
  return resample(first.length, (picks) => measure(first, picks, options) - measure(second, picks, options), options);
}
