import type { Segmenter, Word } from "@yunlu/core";
import { loadSegmenter, TAGS } from "@yunlu/lexical";
import { seenOf } from "@yunlu/text";
import { atGaps, chanceAt, type Choice } from "./choice.ts";
import type { Guard } from "./levels.ts";

// For models that have not learnt to keep words whole. Only they load this file, and jieba with it.

/** People and places. */
const NAME_TAG = /^n[rs]/;
/** A model may part a word of the guard's only if it is this sure: the segmenter errs too. */
const SURE = 0.9;

/** The parts of a model and the guard segment the same text one after another, so the last answer is kept. */
export async function sharedSegmenter(given: Segmenter | undefined): Promise<Segmenter> {
  const segmenter = given ?? (await loadSegmenter());
  let last: { text: string; words: Word[] } | undefined;
  return {
    segment(text) {
      if (last?.text !== text) last = { text, words: segmenter.segment(text) };
      return last.words;
    },
  };
}

/** A break before an erhua 儿 was meant for the end of its syllable, and one after 这 in 这本 for the start of the pair. */
function moveStrandedBreaks({ folded, units, levels, ceilings }: Choice): void {
  for (let index = 0; index < units.length; index++) {
    if (ceilings[index]! > 0 || levels[index] === 0) continue;
    const seen = (distance: number): string => seenOf(folded, units[index + distance]);
    if (seen(1) === "儿" && !/[子童女]/.test(seen(2))) levels[index + 1] ||= levels[index]!;
    // The determiner stays with a lone syllable before it, as in 把这本.
    else if (/[这那哪每]/.test(seen(0)) && levels[index - 2] === 0) levels[index - 1] ||= 1;
  }
}

/** Speech makes no break in a two-syllable word of the dictionary, and no pause in a name. */
function gapsInside(words: readonly Word[]): { offset: number; ceiling: 0 | 1 }[] {
  const gaps: ReturnType<typeof gapsInside> = [];
  for (const { text, start, pos } of words) {
    if (text.length === 2 && pos !== TAGS.unknown) gaps.push({ offset: start + 1, ceiling: 0 });
    else if (NAME_TAG.test(pos)) for (let at = 1; at < text.length; at++) gaps.push({ offset: start + at, ceiling: 1 });
  }
  return gaps;
}

export function wordGuard(segmenter: Segmenter): Guard {
  // The dictionary is built on first use, which should not be a listener's first sentence.
  segmenter.segment("你好");
  return (choice, seen) => {
    moveStrandedBreaks(choice);
    const { units, ceilings, gaps } = choice;
    atGaps(gaps, gapsInside(segmenter.segment(seen)), (index, { ceiling }) => {
      const overruled = ceiling === 0 && chanceAt(choice, index, 1) >= SURE;
      if (units[index]!.floor === 0 && !overruled && ceiling < ceilings[index]!) ceilings[index] = ceiling;
    });
  };
}
