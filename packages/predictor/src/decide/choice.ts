import type { Break } from "@yunlu/core";
import type { Unit } from "@yunlu/text";

/** What was chosen for some units of one sentence. The units themselves say only what the text allows. */
export interface Choice {
  readonly folded: string;
  readonly units: readonly Unit[];
  /** For each unit: the level in its gap. */
  readonly levels: number[];
  /** For each unit: its own ceiling, or a lower one inside a word of the guard's dictionary. */
  readonly ceilings: number[];
  /** For each unit: true at a #2 that is too slight for a silence. */
  readonly weak: boolean[];
  /** For each unit: the offset of its gap in what the model saw, or -1. */
  readonly gaps: readonly number[];
  /** From a model with scores: `atLeast[3 * gap + level - 1]`, valid until the model is asked again. */
  readonly atLeast: ArrayLike<number> | undefined;
  /** From a model without: its break after each unit. */
  readonly predicted: readonly (Break | undefined)[] | undefined;
}

/** The model's chance of a break of `level` or higher after a unit; NaN if it gave none. */
export function chanceAt({ atLeast, gaps }: Choice, index: number, level: number): number {
  const gap = gaps[index]!;
  return atLeast && gap >= 0 ? atLeast[3 * gap + level - 1]! : NaN;
}

/** Calls `visit` for each item that stands at a unit's gap; both lists ascend. Items inside a stand-in are passed over. */
export function atGaps<T extends { offset: number }>(
  gaps: readonly number[],
  items: readonly T[],
  visit: (index: number, item: T) => void,
): void {
  let index = 0;
  for (const item of items) {
    while (index < gaps.length && gaps[index]! < item.offset) index++;
    if (gaps[index] === item.offset) visit(index, item);
  }
}
