import { gapLevels } from "@yunlu/core";
import { isSpoken, wordLength } from "@yunlu/lexical";
import type { Prepared } from "../../shared/experiment.ts";

/** How the lexical and the prosodic words of a corpus line up. Lengths count spoken characters. */
export interface WordShapes {
  /** `cuts` lists the characters of the word, counted from 1, that a break follows inside it. */
  lexical: { length: number; cuts: number[] }[];
  /** `parts` has the lengths of the lexical words that make it up; it is empty if either end lies inside one. */
  prosodic: { length: number; parts: number[] }[];
}

export function wordShapes(utterances: readonly Prepared[]): WordShapes {
  const shapes: WordShapes = { lexical: [], prosodic: [] };
  for (const utterance of utterances) {
    const levels = gapLevels(utterance);
    let gap = 0;
    let open = { length: 0, parts: [] as number[], whole: true };
    for (const length of utterance.words.filter(isSpoken).map(wordLength)) {
      const cuts: number[] = [];
      open.parts.push(length);
      for (let character = 1; character <= length; character++, gap++) {
        open.length++;
        if (levels[gap] === 0 && gap < levels.length - 1) continue;
        const inside = character < length;
        if (inside) cuts.push(character);
        shapes.prosodic.push({ length: open.length, parts: open.whole && !inside ? open.parts : [] });
        open = { length: 0, parts: [], whole: !inside };
      }
      shapes.lexical.push({ length, cuts });
    }
  }
  return shapes;
}
