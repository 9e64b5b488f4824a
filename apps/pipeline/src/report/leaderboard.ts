import { type Scores, TIERS } from "@yunlu/evaluation";
import type { LeaderboardRow } from "../shared/results.ts";
import type { ReportTable } from "./table.ts";

const LEVELS = ["none", "#1", "#2", "#3", "#4"];

/** Best first, by the mean F1 of the three tiers. */
export function ranked(rows: readonly LeaderboardRow[]): LeaderboardRow[] {
  const total = ({ f1 }: LeaderboardRow): number => TIERS.reduce((sum, tier) => sum + f1[tier].value, 0);
  return rows.toSorted((a, b) => total(b) - total(a));
}

export function leaderboardTable(rows: readonly LeaderboardRow[]): ReportTable {
  return {
    id: "leaderboard",
    title: "Boundary F1 on the test split",
    columns: [
      { title: "Model" },
      ...TIERS.map((tier) => ({ title: `${tier} F1` })),
      { title: "Size (kB)", digits: 0 },
      { title: "Characters/s", digits: 0 },
    ],
    rows: rows.map(({ model, f1, bytes, charactersPerSecond }) => [
      model,
      ...TIERS.map((tier) => f1[tier]),
      bytes === null ? null : Math.ceil(bytes / 1000),
      Number(charactersPerSecond.toPrecision(3)),
    ]),
    note:
      "In percent, with 95% bootstrap intervals, ordered by mean F1. The utterance end is not counted. Every row, the " +
      "baseline too, runs as yunlu predict runs it, through the rules for real text.",
  };
}

function precisionTable(rows: readonly LeaderboardRow[]): ReportTable {
  const metrics: (keyof Scores)[] = ["precision", "recall"];
  return {
    id: "precision-recall",
    title: "Precision and recall",
    columns: [
      { title: "Model" },
      ...TIERS.flatMap((tier) => metrics.map((metric) => ({ title: `${tier} ${metric}` }))),
    ],
    rows: rows.map(({ model, scores }) => [
      model,
      ...TIERS.flatMap((tier) => metrics.map((metric) => scores[tier][metric])),
    ]),
  };
}

function conditionsTable(rows: readonly LeaderboardRow[]): ReportTable {
  return {
    id: "other-conditions",
    title: "F1 without punctuation, and with the utterance end",
    columns: [
      { title: "Model" },
      ...["no punctuation", "with end"].flatMap((name) => TIERS.map((tier) => ({ title: `${tier}, ${name}` }))),
    ],
    rows: rows.map(({ model, unpunctuated, withEnds }) => [
      model,
      ...TIERS.map((tier) => unpunctuated[tier]),
      ...TIERS.map((tier) => withEnds[tier].f1),
    ]),
    note:
      "The same utterances, first with their punctuation removed, then with their last gap counted. " +
      "That gap is always a break, so counting it flatters every model.",
  };
}

function aloneTable(rows: readonly LeaderboardRow[]): ReportTable {
  return {
    id: "models-alone",
    title: "F1 of each model by itself",
    columns: [{ title: "Model" }, ...TIERS.map((tier) => ({ title: `${tier} F1` }))],
    rows: rows.map(({ model, alone }) => [model, ...TIERS.map((tier) => alone[tier])]),
    note: "Without the rules for real text or the guard. The papers' tables score the models in this way.",
  };
}

/** What stands behind the leaderboard's figures. */
export function detailTables(rows: readonly LeaderboardRow[]): ReportTable[] {
  const models: ReportTable = {
    id: "models",
    title: "The models",
    columns: [{ title: "Model" }, { title: "Method", aside: true }],
    rows: rows.map(({ model, summary }) => [model, summary]),
  };
  return [models, aloneTable(rows), precisionTable(rows), conditionsTable(rows)];
}

export function confusionTable({ model, confusion }: LeaderboardRow): ReportTable {
  return {
    id: `confusion-${model}`,
    title: `Confusion matrix of ${model}`,
    columns: [{ title: "Gold" }, ...LEVELS.map((level) => ({ title: `Predicted ${level}`, digits: 0 }))],
    rows: confusion.map((counts, level) => [LEVELS[level]!, ...counts]),
    note: "Gaps between the spoken characters of the test split.",
  };
}
