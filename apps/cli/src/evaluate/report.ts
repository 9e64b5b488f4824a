import type { MarkedText } from "@yunlu/core";
import {
  bootstrapInterval,
  confusionMatrix,
  pinyinAccuracy,
  scoreTallies,
  sumTallies,
  tallyBoundaries,
  tallyPinyin,
  type Tier,
  TIERS,
  type Transcript,
} from "@yunlu/evaluation";
import { table } from "../table.ts";

const FIGURES = ["precision", "recall", "f1", "low", "high"] as const;
/** In percent, or null where there is nothing to score. `low` and `high` bound F1 with 95% confidence. */
type TierScores = Record<Tier, Record<(typeof FIGURES)[number], number | null>>;
const UNSCORED = Object.fromEntries(FIGURES.map((figure) => [figure, null]));

export interface BreakReport {
  /** Without each utterance's last gap, which is always a break. */
  inner: TierScores;
  withEnds: TierScores;
  /** confusion[gold level][predicted level] counts inner gaps. */
  confusion: number[][];
}

const UNITS = ["syllables", "toneless", "sentences"] as const;

export type PinyinReport = Record<
  (typeof UNITS)[number],
  Record<"accuracy" | "low" | "high" | "right" | "total", number>
> & {
  /** Utterances whose gold cannot be aligned, and so are left out. */
  skipped: number;
  /** Predictions that do not fit their text, and so are wholly wrong. */
  unaligned: number;
};

export type Report = { utterances: number; pinyin?: PinyinReport | undefined } & Partial<BreakReport>;

/** `tiers` are those that the formats of both files can express. */
export function scoreBreaks(
  gold: readonly MarkedText[],
  predicted: readonly MarkedText[],
  tiers: readonly Tier[],
): BreakReport {
  const score = (ends: boolean): TierScores => {
    const tallies = tallyBoundaries(gold, predicted, { ends });
    const rows = TIERS.map((tier) => {
      if (!tiers.includes(tier) || sumTallies(tallies[tier]).gold === 0) return [tier, UNSCORED];
      const { precision, recall, f1 } = scoreTallies(tallies[tier]);
      const { low, high } = bootstrapInterval(tallies[tier]);
      return [tier, { precision, recall, f1, low, high }];
    });
    return Object.fromEntries(rows) as TierScores;
  };
  return { inner: score(false), withEnds: score(true), confusion: confusionMatrix(gold, predicted) };
}

/** Undefined if no utterance can be scored. */
export function scorePinyin(gold: readonly Transcript[], predicted: readonly string[]): PinyinReport | undefined {
  const tallies = tallyPinyin(gold, predicted);
  if (tallies.sentences.length === 0) return undefined;
  const rows = UNITS.map((unit) => {
    const { low, high } = bootstrapInterval(tallies[unit]);
    const { hits: right, gold: total } = sumTallies(tallies[unit]);
    return [unit, { accuracy: pinyinAccuracy(tallies[unit]), low, high, right, total }];
  });
  return { ...Object.fromEntries(rows), skipped: tallies.skipped.length, unaligned: tallies.unaligned.length };
}

const LEVELS = ["none", "#1", "#2", "#3", "#4"];
const percent = (figure: number | null): string => figure?.toFixed(2) ?? "-";
const interval = (low: number | null, high: number | null): string =>
  low === null ? "-" : `${percent(low)}-${percent(high)}`;

function breakTables({ inner, withEnds, confusion }: BreakReport): string[] {
  const rows = (label: string, scores: TierScores): string[][] =>
    TIERS.map((tier) => {
      const { precision, recall, f1, low, high } = scores[tier];
      return [label, tier, ...[precision, recall, f1].map(percent), interval(low, high)];
    });
  const head = ["gaps", "level", "precision", "recall", "F1", "95% interval"];
  const counts = confusion.map((row, level) => [LEVELS[level]!, ...row.map(String)]);
  const isPartial = TIERS.some((tier) => inner[tier].f1 === null);
  return [
    table([head, ...rows("inner", inner), ...rows("with ends", withEnds)], 2) +
      (isPartial
        ? "A dash means that the gold corpus has no such break, or that a file's format cannot represent it.\n"
        : ""),
    table([["gold \\ predicted", ...LEVELS], ...counts], 1),
  ];
}

function pinyinTable(report: PinyinReport): string {
  const rows = UNITS.map((unit) => {
    const { accuracy, low, high, right, total } = report[unit];
    return [unit, percent(accuracy), interval(low, high), `${right}/${total}`];
  });
  const { skipped, unaligned } = report;
  return [
    table([["pinyin", "accuracy", "95% interval", "right"], ...rows], 1),
    skipped ? `Utterances skipped because of Latin letters, digits or no matching pinyin: ${skipped}\n` : "",
    unaligned ? `Predictions that are missing or of the wrong length, scored as wrong: ${unaligned}\n` : "",
  ].join("");
}

export function formatReport({ utterances, inner, withEnds, confusion, pinyin }: Report): string {
  const breaks = inner && withEnds && confusion ? breakTables({ inner, withEnds, confusion }) : [];
  const key = inner
    ? ' PW is #1 and up, PPH #2 and up, IPH #3 and up; "inner" excludes the last gap of each utterance.'
    : "";
  const head = `${utterances} utterance${utterances === 1 ? "" : "s"}.${key}\n`;
  return [head, ...breaks, ...(pinyin ? [pinyinTable(pinyin)] : [])].join("\n");
}
