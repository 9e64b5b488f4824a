import { isHan, type MarkedText } from "@yunlu/core";
import { readText } from "@yunlu/corpus";
import { inWorkspace } from "../shared/paths.ts";

export type Kept = Record<"name" | "word", { whole: number; of: number }>;

/**
 * How many bracketed names and words stand as a word: with no break inside, no phrase break after a name's surname, and
 * a break before or after it that is not the punctuation's. So neither breaking nowhere nor breaking everywhere passes.
 */
export function keptWhole(mark: (text: string) => MarkedText, split: "dev" | "test"): Kept {
  const kept: Kept = { name: { whole: 0, of: 0 }, word: { whole: 0, of: 0 } };
  readText(inWorkspace("data/words/unseen.txt"))
    .split(/\r?\n/)
    .filter((line) => line && !line.startsWith("#"))
    .filter((_, index) => index % 2 === (split === "dev" ? 0 : 1))
    .forEach((line) => {
      const [kind, sentence] = line.split(" ") as [keyof Kept, string];
      const [start, end] = [sentence.indexOf("["), sentence.indexOf("]") - 1];
      const text = sentence.replace(/[[\]]/g, "");
      const { breaks } = mark(text);
      const broken = breaks.some(
        ({ offset, level }) => (start < offset && offset < end) || (kind === "name" && offset === start && level > 1),
      );
      // One syllable, such as a particle or a preposition, may lean on it at either side.
      const first = kind === "name" ? start - 1 : start;
      const bounded = breaks.some(({ offset }) => isHan(text, offset) && first - 1 <= offset && offset <= end + 1);
      kept[kind].of++;
      if (bounded && !broken) kept[kind].whole++;
    });
  return kept;
}
