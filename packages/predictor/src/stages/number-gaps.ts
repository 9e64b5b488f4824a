import { isCommonHan } from "@yunlu/core";
import type { NumberReading } from "@yunlu/reading/numbers";
import type { FixedMark } from "@yunlu/text";

// Prosody corpora have few long numbers, so a model left to itself pauses anywhere in them: 幺三#2八#2零.

/** A part of a number that is longer than this may need a pause of its own. */
const LONGEST_PART = 12;
const DIGIT = "[零幺一二两三四五六七八九]";
const DIGIT_GROUP = new RegExp(`^${DIGIT}{1,4}点?$`);
/** Two characters of one word: 三百, 十万, 十五. */
const JOINED = new RegExp(`${DIGIT}[十百千万亿]|[十百千万][万亿]|十(?!零)${DIGIT}`);

/** The least and the greatest levels inside numbers, each of which is spelled out from its `start` on. */
export function numberGaps(numbers: readonly NumberReading[]): { floors: FixedMark[]; ceilings: FixedMark[] } {
  const floors: FixedMark[] = [];
  const ceilings: FixedMark[] = [];
  for (const { start, text, breaks = [] } of numbers) {
    for (let index = 0; index <= breaks.length; index++) {
      const from = breaks[index - 1]?.offset ?? 0;
      const own = breaks[index];
      const part = text.slice(from, own?.offset);
      const inside = breaks.length > 0 && DIGIT_GROUP.test(part) ? 0 : part.length > LONGEST_PART ? 2 : 1;
      for (let at = 1; at < part.length; at++) {
        // A gap after a letter may lie inside a foreign word, which is the scanner's to judge.
        if (!isCommonHan(part.charCodeAt(at - 1))) continue;
        ceilings.push({ offset: start + from + at, level: JOINED.test(part.slice(at - 1, at + 1)) ? 0 : inside });
      }
      if (!own) break;
      floors.push({ offset: start + own.offset, level: own.level });
      // Only a very long number needs a breath.
      if (text.length <= 3 * LONGEST_PART) ceilings.push({ offset: start + own.offset, level: 2 });
    }
  }
  return { floors, ceilings };
}
