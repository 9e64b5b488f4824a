import { type Scores, scoreTallies } from "@yunlu/evaluation";
import type { Cell, Column } from "../../shared/results.ts";
import type { LevelTallies } from "../../shared/scoring.ts";

/** The columns that Tables III and IV share. */
export const SCORE_COLUMNS: Column[] = [
  { title: "Precision" },
  { title: "Recall" },
  { title: "F" },
  { title: "F over characters" },
  { title: "Paper: precision", published: true },
  { title: "Paper: recall", published: true },
  { title: "Paper: F", published: true },
];

export function scoreCells({ junctures, characters }: LevelTallies, paper?: Omit<Scores, "accuracy">): Cell[] {
  const { precision, recall, f1 } = scoreTallies(junctures);
  const quoted = paper ? [paper.precision, paper.recall, paper.f1] : [null, null, null];
  return [precision, recall, f1, scoreTallies(characters).f1, ...quoted];
}
