// Scores and ratios: 3:2, 以2-1获胜, 16:9.
import { GAME, LABEL_COMES, SCORE_COMES, SCORE_FOLLOWS } from "../cues/scores.ts";
import { cardinal, digits, NUMBER } from "../numerals.ts";
import { type Context, type Rule, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";

/** Whether the words around two numbers show them to be a score or a ratio. */
export function isScore({ before, after }: Context): boolean {
  return SCORE_COMES.test(before) || SCORE_FOLLOWS.test(after) || (/以 ?$/.test(before) && GAME.test(before + after));
}

/** Whether a colon follows a label that ends in a digit: 例1：3个, iPhone 15：5999元. */
export function isLabel({ before, after, written }: Context): boolean {
  return (LABEL_COMES.test(before) && written.includes("：")) || (/：|: /.test(written) && hasUnit(after));
}

const sayRatio = (written: string): string =>
  written
    .split(/ ?[-:/—] ?/)
    .map(cardinal)
    .join("比");

export const SCORES: readonly Rule[] = [
  {
    pattern: sticky`${NUMBER}(?:(?::| : )${NUMBER}){1,5}`,
    read: ([ratio], context) => (isScore(context) || !isLabel(context) ? sayRatio(ratio!) : undefined),
  },
  // 4-4-2阵型
  { pattern: /\d(?:-\d){2,4}(?= ?的?阵)/y, read: ([formation]) => digits(formation!.replaceAll("-", "")) },
  // A range rises, so 3-1 and 0-0 are scores even with no word to say so.
  {
    pattern: /(?<![-/])(\d{1,3})( ?[-—] ?|\/)(\d{1,3})(?![-./]?\d|%)/y,
    read: ([score, first, sign, second], context) => {
      const { before, after } = context;
      if (sign === "/") return /比分/.test(before) ? sayRatio(score!) : undefined;
      if (SCORE_FOLLOWS.test(after)) return /^ ?的?比例/.test(after) ? undefined : sayRatio(score!);
      if (hasUnit(after) || /^ ?[号室楼月日]/.test(after) || LABEL_COMES.test(before)) return undefined;
      const named = isScore(context) && !/比[例率值]/.test(before);
      return named || (Number(first) >= Number(second) && Number(first) < 160 && !/^0\d/.test(second!))
        ? sayRatio(score!)
        : undefined;
    },
  },
];
