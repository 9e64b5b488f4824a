// Scores and ratios: 3:2, 以2-1获胜, 16:9.
import {
  GAME,
  LABEL_COMES,
  RANGE_COMES,
  RANGE_FOLLOWS,
  SCORE_COMES,
  SCORE_FOLLOWS,
  TEAM_COMES,
} from "../cues/scores.ts";
import { cardinal, count, digits, NUMBER } from "../numerals.ts";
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

/** Whether a rising pair with no unit is a score: in talk of a game, after a team, or beside a falling pair (6-4、3-6). */
function isInGame({ before, after }: Context): boolean {
  if (RANGE_COMES.test(before) || RANGE_FOLLOWS.test(after)) return false;
  const neighbours = [/(\d+)-(\d+)[、和]$/.exec(before), /^[、和](\d+)-(\d+)/.exec(after)];
  const besideScore = neighbours.some((pair) => pair && Number(pair[1]) > Number(pair[2]));
  return besideScore || TEAM_COMES.test(before) || GAME.test(before + after);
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
  // A formation has ten players: 4-4-2, 433阵型.
  {
    pattern: /(?<![-\d])(?:[3-5](?:-[1-6]){2,4}|[3-5][1-6]{2,4}(?= ?的?阵))(?![-.]?\d)/y,
    read: ([formation], { before, after }) => {
      const lines = [...formation!.replaceAll("-", "")];
      const players = lines.reduce((sum, line) => sum + Number(line), 0);
      const named =
        /^ ?的?阵/.test(after) || (players === 10 && (GAME.test(before + after) || /[打踢阵型出]$/.test(before)));
      return named ? digits(lines.join("")) : undefined;
    },
  },
  // Wins, losses and draws: 战绩13-21-3
  {
    pattern: /\d{1,3}-\d{1,3}-\d{1,3}(?![-.]?\d)/y,
    read: ([record], { before }) => (SCORE_COMES.test(before) ? sayRatio(record!) : undefined),
  },
  // A range rises, so 3-1 and 0-0 are scores even with no word to say so.
  {
    pattern: /(?<![-/])(\d{1,3})( ?[-—] ?|\/)(\d{1,3})(?![-./]?\d|%)/y,
    read: ([score, first, sign, second], context) => {
      const { before, after } = context;
      if (sign === "/") return /比分/.test(before) ? sayRatio(score!) : undefined;
      if (SCORE_FOLLOWS.test(after)) return /^ ?的?比例/.test(after) ? undefined : sayRatio(score!);
      if (first === second && /^ ?平(?![方米])/.test(after)) return sayRatio(score!);
      if (hasUnit(after) || /^ ?[号室楼月日]/.test(after) || LABEL_COMES.test(before)) return undefined;
      const named = (isScore(context) && !/比[例率值]/.test(before)) || isInGame(context);
      return named || (Number(first) >= Number(second) && Number(first) < 160 && !/^0\d/.test(second!))
        ? sayRatio(score!)
        : undefined;
    },
  },
  // Added time: 90+3'
  { pattern: /(?<=(?:45|90|120)\+)(\d\d?)['′’]/y, read: ([, minutes]) => `${count(minutes!)}分钟` },
];
