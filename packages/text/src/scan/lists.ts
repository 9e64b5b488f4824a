import { anyOf, lazy, matchesAt, raw } from "./patterns.ts";
import type { Token } from "./tokens.ts";

// Numerals that run together are heard as one number, so those of a list need a pause between them.

const NUMERAL = raw`(?:第?[\d.%零〇一二两三四五六七八九十百千万]{1,12})`;
const COMMA = " ?、 ?";
const LETTER = raw`[\p{L}\p{N}]`;

/** Matches, with no width, before a 、 that parts the numerals of a list. 三、四个 is a rough number and no list. */
const numeralList = lazy(
  anyOf(
    raw`(?<=[\d%])(?=${COMMA}-?\d)`, // 5、4
    `(?<=${NUMERAL})(?=${COMMA}${NUMERAL}(?!${LETTER}))`, // 三、二、 and 二、一。
    `(?<=${NUMERAL}${COMMA}${NUMERAL})(?=${COMMA}${NUMERAL})`, // 一、二、三等奖
    raw`(?<=(?:^|[\n。！？：；!?:;]”?) {0,4}(?:\d{1,2}|[一二三四五六七八九十]{1,3}))(?=${COMMA}(?!${NUMERAL}))`, // 一、总则
  ),
  "uy",
);
const ENDS_NUMERAL = /[\d%零〇一二两三四五六七八九十百千万]/;

/** Whether the 、 after a token stands in a list of numerals, or after the number of an item. */
export function endsListedNumeral(text: string, { end }: Token): boolean {
  return ENDS_NUMERAL.test(text[end - 1]!) && matchesAt(numeralList(), text, end);
}

/** The number of an item in a list, as in "1. " and "2.3. ". */
export function isItemNumber(text: string, { start, end }: Token): boolean {
  return (
    /^\d{1,2}(?:\.\d{1,2})*$/.test(text.slice(start, end)) &&
    !/[\p{L}\p{N}] ?$/u.test(text.slice(Math.max(0, start - 2), start).replace(/\p{sc=Han} $/u, " "))
  );
}
