import { seededRandom } from "@yunlu/core";
import { type Interval, type Scores, scoreTallies, sumTallies, type Tally } from "@yunlu/evaluation";
import { mean, quantile } from "simple-statistics";
import type { Claim, Judgement } from "./results.ts";
import type { LevelTallies } from "./scoring.ts";

/** How often a model whose training is random is trained. */
export const SEEDS = 5;
/** A claim that something costs nothing holds if the loss is surely under this many points. */
const NEGLIGIBLE = 0.5;
const SAMPLES = 1000;

export const seedsFrom = (seed: number): number[] => Array.from({ length: SEEDS }, (_, index) => seed + index);

/** The tallies of one system: runs[seed][utterance]. A system whose training is not random has one run. */
export type Runs = readonly (readonly Tally[])[];

export const junctureRuns = (runs: readonly LevelTallies[]): Runs => runs.map(({ junctures }) => junctures);

export function meanScore(runs: Runs, metric: keyof Scores): number {
  return mean(runs.map((tallies) => scoreTallies(tallies)[metric]));
}

export interface Comparison {
  evidence: string;
  better: Runs;
  worse: Runs;
  /** Default "f1". */
  metric?: keyof Scores;
  /** The claim is only that `better` is no worse. */
  noWorse?: boolean;
}

/** A paired bootstrap that draws both the utterances and the seeds, so that a lucky seed cannot decide. */
function differenceOf({ better, worse, metric = "f1" }: Comparison, seed: number): Interval {
  const [size, seeds] = [better[0]!.length, Math.max(better.length, worse.length)];
  if ([...better, ...worse].some(({ length }) => length !== size)) throw new Error("the runs differ in utterances");
  const random = seededRandom(seed);
  const draw = (count: number): number[] => Array.from({ length: count }, () => Math.floor(random() * count));
  const samples = Array.from({ length: SAMPLES }, () => {
    const [utterances, drawn] = [draw(size), draw(seeds)];
    const score = (runs: Runs): number => {
      const bySeed = runs.map((tallies) => scoreTallies([sumTallies(utterances.map((pick) => tallies[pick]!))]));
      return mean(drawn.map((pick) => bySeed[pick % runs.length]![metric]));
    };
    return score(better) - score(worse);
  });
  const value = meanScore(better, metric) - meanScore(worse, metric);
  return { value, low: quantile(samples, 0.025), high: quantile(samples, 0.975) };
}

export function verdictOf({ low, high }: Interval, noWorse = false): Judgement["verdict"] {
  return low > (noWorse ? -NEGLIGIBLE : 0) ? "holds" : high < 0 ? "reversed" : "unclear";
}

export function judge(comparison: Comparison, seed: number): Judgement {
  const difference = differenceOf(comparison, seed);
  const { better, worse, noWorse } = comparison;
  const seeds = Math.max(better.length, worse.length);
  const evidence = [
    comparison.evidence,
    seeds > 1 && `Over ${seeds} seeds.`,
    noWorse && `It holds if the loss is surely under ${NEGLIGIBLE}.`,
  ];
  return { verdict: verdictOf(difference, noWorse), evidence: evidence.filter(Boolean).join(" "), difference };
}

/** Tests a paper's claim that one system beats another: at the paper's settings, and at ours if they differ. */
export function testClaim(claim: string, seed: number, paper: Comparison, tuned?: Comparison): Claim {
  return { claim, ...judge(paper, seed), ...(tuned && { tuned: judge(tuned, seed) }) };
}
