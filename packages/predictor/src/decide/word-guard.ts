import type { Segmenter, Word } from "@yunlu/core";
import { loadSegmenter, TAGS } from "@yunlu/lexical";
import type { Guard } from "./consult.ts";

// For models that have not learnt to keep words whole. Only they load this file, and jieba with it.

/** People and places. */
const NAME_TAG = /^n[rs]/;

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

/** Speech makes no break in a two-syllable word of the dictionary, and no pause in a name. */
export function wordGuard(segmenter: Segmenter): Guard {
  // The dictionary is built on first use, which should not be a listener's first sentence.
  segmenter.segment("你好");
  return (text) => {
    const gaps: ReturnType<Guard> = [];
    for (const { text: word, start, pos } of segmenter.segment(text)) {
      if (word.length === 2 && pos !== TAGS.unknown) gaps.push({ offset: start + 1, ceiling: 0 });
      else if (NAME_TAG.test(pos))
        for (let at = 1; at < word.length; at++) gaps.push({ offset: start + at, ceiling: 1 });
    }
    return gaps;
  };
}
