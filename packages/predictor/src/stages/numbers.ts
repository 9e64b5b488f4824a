import { firstAfter } from "@yunlu/core";
import type { NumberReading } from "@yunlu/reading/numbers";
import { textOffset, withoutTags } from "@yunlu/text";
import { applyReplacements, sourceRange } from "./rewrite.ts";
import type { Draft, Pipeline, Range } from "./types.ts";

const overlaps = (ranges: readonly Range[], { start, end }: Range): boolean =>
  (ranges[firstAfter(ranges, start, (range) => range.end)]?.start ?? end) < end;

/** Writes numbers in Han characters. Digits whose reading a tag governs are left to the engine, unless their pinyin is needed. */
export function spellNumbers(draft: Draft, { findNumbers, pinyin, engine }: Pipeline, contextLength: number): Draft {
  if (!findNumbers) return draft;
  const untagged = withoutTags(draft.text, draft.tags);
  const from = textOffset(draft, contextLength);
  const numbers: NumberReading[] = [];
  const needsSyllables = (number: Range): boolean =>
    pinyin !== undefined && (!engine || draft.readings.some((reading) => overlaps([reading], number)));
  // A sentence is read by itself, so that its numbers are the same in a stream as in the whole text.
  for (const { 0: sentence, index } of untagged.text.matchAll(/[^。！？\n]+[。！？\n]?/g)) {
    for (const found of findNumbers(sentence)) {
      const number = { ...found, ...sourceRange(untagged, index + found.start, index + found.end) };
      const crossesContext = number.start < from && from < number.end;
      if (!crossesContext && (!overlaps(draft.governed, number) || needsSyllables(number))) numbers.push(number);
    }
  }
  if (numbers.length === 0) return draft;
  const readings = draft.readings.filter((reading) => !reading.bracketed || !overlaps(numbers, reading));
  return applyReplacements({ ...draft, numbers, readings }, numbers);
}
