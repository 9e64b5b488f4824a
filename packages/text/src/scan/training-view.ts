import type { Break, Level, Utterance } from "@yunlu/core";
import { fold } from "./fold.ts";
import { simplify } from "./simplify.ts";
import { scanUnits } from "./units.ts";
import { viewOf } from "./view.ts";

/**
 * An utterance as `loadPredictor` would show it to a model: train on this, and a corpus in traditional script or with
 * digits and ASCII punctuation teaches the model what it will meet. One with words of its own is only simplified.
 */
export function trainingView(utterance: Utterance): Utterance {
  if (utterance.words) {
    const words = utterance.words.map((word) => ({ ...word, text: simplify(word.text) }));
    const text = simplify(utterance.text);
    // A word is simplified in its context wherever the text has it.
    for (const [index, word] of utterance.words.entries()) {
      if (utterance.text.startsWith(word.text, word.start))
        words[index]!.text = text.slice(word.start, word.start + word.text.length);
    }
    return { ...utterance, text, words };
  }
  const folded = fold(utterance.text);
  const units = scanUnits(folded);
  const { text, gaps } = viewOf(folded, units);
  const breaks: Break[] = [];
  let next = 0;
  units.forEach((unit, index) => {
    let level = 0;
    for (const until = units[index + 1]?.start ?? Infinity; (utterance.breaks[next]?.offset ?? NaN) <= until; next++) {
      const found = utterance.breaks[next]!;
      // A break inside a number or a foreign word has no place in the stand-in.
      if (!/[\p{L}\p{N}]/u.test(utterance.text.slice(found.offset, unit.end))) level = Math.max(level, found.level);
    }
    if (level > 0 && gaps[index]! >= 0) breaks.push({ offset: gaps[index]!, level: level as Level });
  });
  return { ...utterance, text, breaks };
}
