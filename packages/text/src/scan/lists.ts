import { anyOf, lazy, matchesAt, raw } from "./patterns.ts";
import type { Token } from "./tokens.ts";

// Numerals that run together are heard as one number, so those of a list need a pause between them.

const DIGITS = raw`\d%零〇一幺二两三四五六七八九十百千万壹贰叁肆伍陆柒捌玖拾①-⑳Ⅰ-Ⅻⅰ-ⅻ`;
const NUMERAL = `(?:第?[.${DIGITS}]{1,12})`;
const COMMA = " ?、 ?";
const LETTER = raw`[\p{L}\p{N}]`;

/** Matches, with no width, before a 、 that parts the numerals of a list. 三、四个 is a rough number and no list. */
const numeralList = lazy(
  anyOf(
    raw`(?<=[\d%①-⑳Ⅰ-Ⅻⅰ-ⅻ])(?=${COMMA}-?[\d①-⑳Ⅰ-Ⅻⅰ-ⅻ])`, // 5、4
    `(?<=第${NUMERAL})(?=${COMMA}第${NUMERAL})`, // 第一、第二名
    `(?<=${NUMERAL})(?=${COMMA}${NUMERAL}(?!${LETTER}))`, // 三、二、 and 二、一。
    `(?<=${NUMERAL}${COMMA}${NUMERAL})(?=${COMMA}${NUMERAL})`, // 一、二、三等奖
    raw`(?<=(?:^|[\n。！？：；!?:;]”?) {0,4}(?:\d{1,2}|[一二三四五六七八九十]{1,3}))(?=${COMMA}(?!${NUMERAL}))`, // 一、总则
  ),
  "uy",
);
const ENDS_NUMERAL = new RegExp(`[${DIGITS}]`);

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

/** Whether two tokens with only a space between them are bare numbers, as in a countdown or a telephone number. */
export function areBareNumbers(text: string, left: Token, right: Token): boolean {
  return right.kind === "number" && /^\d+(?:\.\d+)?\s+\d+(?:\.\d+)?$/.test(text.slice(left.start, right.end));
}
