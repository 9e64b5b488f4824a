// Times of day and lengths of time: 9:00-18:30, 8:05 pm, 用时2:03:59.
import { HALF_IS_SAID, LENGTH_COMES } from "../cues/dates.ts";
import { cardinal, count, digits, integer } from "../numerals.ts";
import { WORD_BREAK } from "../reading.ts";
import { DASH, type Rule, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";
import { isLabel, isScore } from "./scores.ts";

const SIXTY = String.raw`[0-5]\d`;
const HALF_OF_DAY = String.raw`(?: ?([AaPp])(?:[Mm]|\.[Mm]\.?)(?![A-Za-z]))`;
const LENGTH_REACH = 6;

/** Minutes or seconds after a larger unit: 05 is 零五. */
function part(written: string): string {
  return /^0[1-9]/.test(written) ? `零${cardinal(written)}` : cardinal(written);
}

function sayHour(hour: string, half: string | undefined, before: string): string {
  const value = Number(hour);
  const said = `${value === 2 ? "两" : integer(hour)}点`;
  if (half === undefined || HALF_IS_SAID.test(before)) return said;
  if (half.toLowerCase() === "a") return (value === 12 ? "凌晨" : "上午") + WORD_BREAK + said;
  return (value === 12 ? "中午" : value % 12 < 7 ? "下午" : "晚上") + WORD_BREAK + said;
}

export const TIMES: readonly Rule[] = [
  // 用时2:03:59, 时长3:45
  {
    pattern: sticky`(?:(\d{1,3}):)?(\d{1,2}):(${SIXTY}(?:\.\d{1,3})?)(?![:\d])`,
    read: ([, hours, minutes, seconds], { before }) => {
      if (!LENGTH_COMES.test(before.slice(-LENGTH_REACH)) && (hours !== undefined || !seconds!.includes(".")))
        return undefined;
      const lead = hours
        ? `${count(String(Number(hours)))}小时${WORD_BREAK}${part(minutes!)}`
        : count(String(Number(minutes)));
      return `${lead}分${seconds === "00" ? "" : `${WORD_BREAK}${part(seconds!)}秒`}`;
    },
  },
  // 8:05, 13:10:36, 8:00 a.m. A 分 or 点 that the text adds is not said twice.
  {
    pattern: sticky`([01]?\d|2[0-4]):(${SIXTY})(?::(${SIXTY}(?:\.\d{1,6})?))?(?![:.]?\d|%)(?:${HALF_OF_DAY}|分(?![钟别开配])|点钟?)?`,
    read: ([whole, hour, minutes, seconds, half], context) => {
      const mayBeScore = !seconds && !half && !/^0\d|:0/.test(whole!);
      if (mayBeScore && (isScore(context) || (isLabel(context) && /^ ?[元个人件名]/.test(context.after))))
        return undefined;
      const parts = [sayHour(hour!, half, context.before)];
      const hasSeconds = seconds !== undefined && Number(seconds) > 0;
      if (minutes !== "00" || hasSeconds) parts.push(`${part(minutes!)}分`);
      if (hasSeconds) parts.push(`${part(seconds)}秒`);
      return parts.join(WORD_BREAK);
    },
  },
  // 2'30", which is feet and inches in a height
  {
    pattern: /(\d{1,2})['′’](\d{1,2})(?:["″”]|'')/y,
    read: ([, large, small], { before }) =>
      before.includes("身高")
        ? `${count(large!)}英尺${WORD_BREAK}${count(small!)}英寸`
        : `${count(large!)}分${WORD_BREAK}${part(small!)}秒`,
  },
  // The hundredths of 9秒58
  {
    pattern: /(?<=\d秒)\d\d(?![\d.])/y,
    read: ([hundredths], { after }) => (hasUnit(after) ? undefined : digits(hundredths!)),
  },
  // 9am
  {
    pattern: sticky`(1[0-2]|0?[1-9])${HALF_OF_DAY}`,
    read: ([, hour, half], { before }) => sayHour(hour!, half, before),
  },
  // The dash of 9:00-18:30
  {
    pattern: sticky`(?<=\d:\d\d|\d ?[AaPp][Mm]|\d点半)${DASH}(?=(?:次日|[上中下]午|晚上?|凌晨)? ?\d\d?(?::\d\d|点| ?[AaPp][Mm]))`,
    read: () => "到",
  },
];
