import type { MarkedText } from "@yunlu/core";
import { bootstrapInterval, confusionMatrix, scoreTallies, tallyBoundaries, type Tier, TIERS } from "@yunlu/evaluation";
import { table } from "./table.ts";

/** In percent. `low` and `high` bound F1 with 95% confidence. */
type TierScores = Record<Tier, Record<"precision" | "recall" | "f1" | "low" | "high", number>>;

export interface Report {
  utterances: number;
  /** Without each utterance's last gap, which is always a break. */
  inner: TierScores;
  withEnds: TierScores;
  /** confusion[gold level][predicted level] counts inner gaps. */
  confusion: number[][];
}

export function scoreReport(gold: readonly MarkedText[], predicted: readonly MarkedText[]): Report {
  const score = (ends: boolean): TierScores => {
    const tallies = tallyBoundaries(gold, predicted, { ends });
    const rows = TIERS.map((tier) => {
      const { precision, recall, f1 } = scoreTallies(tallies[tier]);
      const { low, high } = bootstrapInterval(tallies[tier]);
      return [tier, { precision, recall, f1, low, high }];
    });
    return Object.fromEntries(rows) as TierScores;
  };
  return {
    utterances: gold.length,
    inner: score(false),
    withEnds: score(true),
    confusion: confusionMatrix(gold, predicted),
  };
}

const LEVELS = ["none", "#1", "#2", "#3", "#4"];

export function formatReport({ utterances, inner, withEnds, confusion }: Report): string {
  const rows = (label: string, scores: TierScores): string[][] =>
    TIERS.map((tier) => {
      const { precision, recall, f1, low, high } = scores[tier];
      const figures = [precision, recall, f1].map((figure) => figure.toFixed(2));
      return [label, tier, ...figures, `${low.toFixed(2)}-${high.toFixed(2)}`];
    });
  const head = ["gaps", "level", "precision", "recall", "F1", "95% interval"];
  const counts = confusion.map((row, level) => [LEVELS[level]!, ...row.map(String)]);
  return [
    `${utterances} utterance${utterances === 1 ? "" : "s"}. PW is #1 and up, PPH #2 and up, IPH #3 and up; "inner" leaves out each one's last gap.\n`,
    table([head, ...rows("inner", inner), ...rows("with ends", withEnds)], 2),
    table([["gold \\ predicted", ...LEVELS], ...counts], 1),
  ].join("\n");
}
