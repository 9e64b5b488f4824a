import type { Word } from "@yunlu/core";
import { IwpTable, juncturesOf } from "@yunlu/lexical";
import { type FeatureOptions, junctureRow, sideOf } from "./features.ts";
import { marginOf } from "./quadratic.ts";
import type { SvmModel } from "./trainer.ts";

/** The margin at each juncture without a pause mark; positive for a break. */
export type Decoder = (words: readonly Word[]) => { offset: number; margin: number }[];

/** Decides from left to right, each juncture seeing the decision at the one before. */
export function decoderOf({ machine, iwp }: SvmModel, options: FeatureOptions): Decoder {
  const table = new IwpTable(iwp);
  const decide = marginOf(machine);
  return (words) => {
    const sides = words.map(sideOf);
    const margins: ReturnType<Decoder> = [];
    let afterBreak = true;
    for (const { left, right, offset, pause } of juncturesOf(words)) {
      if (pause) {
        afterBreak = true;
        continue;
      }
      const margin = decide(junctureRow(sides[left]!, sides[right]!, afterBreak, table, options));
      margins.push({ offset, margin });
      afterBreak = margin > 0;
    }
    return margins;
  };
}
