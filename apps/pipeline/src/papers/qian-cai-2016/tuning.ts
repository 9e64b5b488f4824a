import { completeBreaks } from "@yunlu/core";
import { type Scores, scoreTallies, sumTallies, type Tally } from "@yunlu/evaluation";
import { type Alignment, alignBreaks } from "@yunlu/lexical";
import {
  Adhesion,
  type AdhesionLimits,
  type PunctuationModel,
  rankClauses,
  type RatedPair,
  type TopKTable,
} from "@yunlu/model-maxent";
import type { Prepared } from "../../shared/experiment.ts";
import { best, tallyLevel } from "../../shared/scoring.ts";
import { type Gains, searchTopK, tallyTable } from "./top-k-search.ts";

/** A split of the marks, and one way to decode its model. `limits` is null without culling. */
export interface Setting {
  split: number;
  lambda1: number;
  table: TopKTable;
  limits: AdhesionLimits | null;
}

export interface Trial extends Setting {
  /** PPH scores over characters. */
  dev: Scores;
}

export const bestTrial = (trials: readonly Trial[]): Trial => best(trials, ({ dev }) => dev.f1);

export function adhesionFor(rated: readonly RatedPair[], limits: AdhesionLimits | null): Adhesion {
  return limits ? Adhesion.select(rated, limits) : new Adhesion([]);
}

/** culled[utterance][juncture] */
interface Culling {
  limits: AdhesionLimits | null;
  culled: boolean[][];
}

/** Tries decodings on dev by counting, without running the predictor again for each. */
export class Tuner {
  readonly #dev: readonly Prepared[];
  readonly #aligned: Alignment[];
  readonly #base: Tally;
  readonly #cullings: Culling[];
  readonly #wordsPerBreak: readonly number[];

  constructor(
    dev: readonly Prepared[],
    rated: readonly RatedPair[],
    limits: readonly (AdhesionLimits | null)[],
    wordsPerBreak: readonly number[],
  ) {
    const punctuationAlone = dev.map(({ text }) => ({ text, breaks: completeBreaks(text, []) }));
    this.#dev = dev;
    this.#aligned = dev.map(({ words, breaks }) => alignBreaks(words, breaks));
    this.#base = sumTallies(tallyLevel(dev, punctuationAlone, 2).characters);
    this.#wordsPerBreak = wordsPerBreak;
    this.#cullings = limits.map((limits) => {
      const adhesion = adhesionFor(rated, limits);
      return { limits, culled: dev.map(({ words }, index) => adhesion.inside(words, this.#aligned[index]!.junctures)) };
    });
  }

  /** One trial for each λ1 and each culling, with the best table of K for it. */
  trials(model: PunctuationModel, split: number, lambdas: readonly number[]): Trial[] {
    const chances = this.#dev.map(({ words }) => model.chances(words));
    return lambdas.flatMap((lambda1) => {
      const ranked = this.#aligned.map(({ junctures }, index) => rankClauses(junctures, chances[index]!, lambda1));
      return this.#cullings.map(({ limits, culled }) => {
        const gains = this.#gains(ranked, culled);
        const tables = this.#wordsPerBreak.map((wordsPerBreak) => searchTopK(gains, this.#base, wordsPerBreak));
        return bestTrial(
          tables.map((table) => ({
            split,
            lambda1,
            table,
            limits,
            dev: scoreTallies([tallyTable(gains, this.#base, table)]),
          })),
        );
      });
    });
  }

  #gains(ranked: number[][][], culled: boolean[][]): Gains {
    const gains: { hits: number; predicted: number }[][] = [];
    ranked.forEach((clauses, utterance) => {
      for (const clause of clauses) {
        const ranks = (gains[clause.length + 1] ??= clause.map(() => ({ hits: 0, predicted: 0 })));
        clause.forEach((juncture, rank) => {
          if (culled[utterance]![juncture]) return;
          ranks[rank]!.predicted++;
          if (this.#aligned[utterance]!.levels[juncture]! >= 2) ranks[rank]!.hits++;
        });
      }
    });
    return gains;
  }
}
