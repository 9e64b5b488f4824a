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

/** A word that links a subject to its amount, at the end of a text: the 为 of 刷新率为1440. */
const LINK = /(?:[约高仅只]?[为是达有]|达到|[到至])$/;
const LONGEST_LINK = 2;

/**
 * The gap before the link word of the number at `start`, if it has one. A spelled-out amount is long, so a model wants
 * a comma there, where a speaker makes no pause. `from` is the end of the previous number.
 */
function gapBeforeLink(folded: string, from: number, start: number): number | undefined {
  const link = LINK.exec(folded.slice(Math.max(from, start - LONGEST_LINK), start))?.[0];
  return link && isCommonHan(folded.charCodeAt(start - link.length - 1)) ? start - link.length : undefined;
}

/** The least and the greatest levels in and before numbers, which are spelled out in `folded` from their `start`. */
export function numberGaps(
  numbers: readonly NumberReading[],
  folded: string,
): { floors: FixedMark[]; ceilings: FixedMark[] } {
  const floors: FixedMark[] = [];
  const ceilings: FixedMark[] = [];
  let previousEnd = 0;
  for (const { start, text, breaks = [] } of numbers) {
    const linkGap = gapBeforeLink(folded, previousEnd, start);
    if (linkGap !== undefined) ceilings.push({ offset: linkGap, level: 2 });
    previousEnd = start + text.length;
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
