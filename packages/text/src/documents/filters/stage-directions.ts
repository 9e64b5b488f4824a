import { hasHan } from "@yunlu/core";
import type { Reading, Source } from "../source.ts";
import type { Filter, Speech } from "../speech.ts";
import { pauseInPlace } from "./pause.ts";

const LONGEST_DIRECTION = 400;
const OPENERS = "（(【[［〔";
const BRACKET_OR_END = /[（(【[［〔）)】\]］〕<\n\r]/;
/** （一）, （注） and the like number or label the text. */
const LABEL = /^.[零〇一二三四五六七八九十百甲乙丙丁上中下]{1,3}.$/;
/** A direction may be styled, but it does not run on into another block of a page. */
const STYLE_TAG = /^<\/?(?:[biu]|em|strong|span|font)[\s>]$/i;

/** The length of the brackets ahead with all that they hold, or 0 if they do not close. */
function* bracketsLength(speech: Speech): Reading<number> {
  const { source } = speech;
  for (
    let at = 0, depth = 0;
    (at = yield* source.find(BRACKET_OR_END, at, LONGEST_DIRECTION)) < LONGEST_DIRECTION;
    at++
  ) {
    const sign = yield* source.peek(at);
    if (sign === "") return 0;
    if (/[\n\r]/.test(sign)) {
      if (!speech.wraps || (yield* startsBlankLine(source, at))) return 0;
    } else if (sign === "<") {
      const tag = yield* source.through(/[^</a-z]/i, 10, at);
      if (/^<\/?[a-z]/i.test(tag) && !STYLE_TAG.test(tag)) return 0;
    } else if (OPENERS.includes(sign)) depth++;
    else if (--depth === 0) return at + 1;
  }
  return 0;
}

function* startsBlankLine(source: Source, at: number): Reading<boolean> {
  return /[\n\r]$/.test(yield* source.through(/[^ \t]/, 16, at + (yield* source.lineEnd(at))));
}

/** Drops Chinese text in brackets, such as （叹气） and 【开心】. */
export const stageDirections: Filter = {
  starts: "（(【\\[［〔",
  *read(speech) {
    const { source } = speech;
    const length = yield* bracketsLength(speech);
    const text = source.slice(0, length);
    if (!hasHan(text) || LABEL.test(text)) return false;
    // [文字](target) and [文字][1] are links.
    if (text[0] === "[" && /^(?:\([!-~]|\[[\w\]])/.test(yield* source.through(/[^([]/, 2, length))) return false;
    speech.skip(length);
    // In 好，（叹气），走吧 and 【旁白】：天亮了 the mark after it has lost its use.
    if (speech.ending !== "word" && /[，。、；：,:]/.test(yield* source.peek())) speech.skip(1);
    yield* pauseInPlace(speech, false);
    return true;
  },
};
