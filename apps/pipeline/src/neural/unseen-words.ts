import type { MarkedText } from "@yunlu/core";
import { readText } from "@yunlu/corpus";
import { inWorkspace } from "../shared/paths.ts";

export type Kept = Record<"name" | "word", { whole: number; of: number }>;

/** How many bracketed names and words have no break inside, and no phrase break after a name's surname. */
export function keptWhole(mark: (text: string) => MarkedText, split: "dev" | "test"): Kept {
  const kept: Kept = { name: { whole: 0, of: 0 }, word: { whole: 0, of: 0 } };
  readText(inWorkspace("data/words/unseen.txt"))
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith("#"))
    .filter((_, index) => index % 2 === (split === "dev" ? 0 : 1))
    .forEach((line) => {
      const [kind, sentence] = line.split(" ") as [keyof Kept, string];
      const [start, end] = [sentence.indexOf("["), sentence.indexOf("]") - 1];
      const broken = mark(sentence.replace(/[[\]]/g, "")).breaks.some(
        ({ offset, level }) => (start < offset && offset < end) || (kind === "name" && offset === start && level > 1),
      );
      kept[kind].of++;
      if (!broken) kept[kind].whole++;
    });
  return kept;
}
