// Years are read digit by digit, and lengths of time as amounts: 建于1987年, but 活了1200年.
import {
  DATE_COMES,
  DATE_FOLLOWS,
  ERA_COMES,
  EVENT_FOLLOWS,
  LASTED,
  LENGTH_FOLLOWS,
  REIGN_COMES,
  YEARLY,
} from "../cues/years.ts";
import { isAmount } from "../data/measure-words.ts";
import { digits, integer } from "../numerals.ts";
import { WORD_BREAK } from "../reading.ts";
import { type Context, DASH, type Rule, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";

/** Whether a number before 年 names a year. `after` starts behind the 年. */
function namesYear(number: string, before: string, after: string): boolean {
  if (/第 ?$/.test(before) || after.startsWith("级")) return false;
  if (/^0\d/.test(number)) return true;
  // 民国38年 and 康熙61年 count from the start of a reign, and 90年代 is 九十年代.
  if (number.length < 4 && REIGN_COMES.test(before)) return false;
  if (number.length === 2 && after.startsWith("代")) return false;
  if (ERA_COMES.test(before)) return number.length > 2 && !number.endsWith("000");
  if (DATE_FOLLOWS.test(after) && (number.length > 2 || !/^[度第]/.test(after))) return true;
  const value = Number(number);
  const recent = value > 1800 && value < 2100 && value !== 2000;
  if (recent) {
    const lasted = /(?:[活续治在]了|长达|距今|历时)$/.test(before) || after.startsWith("之久");
    return !lasted && !(LASTED.test(before) && LENGTH_FOLLOWS.test(after));
  }
  if (LASTED.test(before) || (LENGTH_FOLLOWS.test(after) && !DATE_COMES.test(before))) return false;
  const round = number.endsWith("00");
  if (round && /^(?:[以之]?前(?!后)|来)/.test(after) && (value !== 2000 || !/[在于到]$/.test(before))) return false;
  if (number.length === 4) return value <= 2200 ? value !== 1000 || DATE_COMES.test(before) : value % 10 !== 0;
  // 30年前 is thirty years ago even after 直到, but 98年前后 and 23年前三季度 are dates.
  if (
    /^[以之]?[前后](?![后期]|.个?[季月])/.test(after) &&
    (value <= 80 || value % 10 === 0 || (value > 99 && after.includes("前")))
  )
    return false;
  if (DATE_COMES.test(before)) return true;
  if (/^(?:[以之]?[前后内来]|间)/.test(after) || /[了有约达共]$/.test(before)) return false;
  if (number.length === 3) return value > 200 && !round && (value % 10 !== 0 || /(?:^|[(在于于~—-])$/.test(before));
  return EVENT_FOLLOWS.test(after) ? value % 10 !== 0 || value >= 70 : value > 80 && value !== 90;
}

/** The end of a span in full: 1986 for 1982-86. */
const withCentury = (from: string, to: string): string =>
  from.length === 4 && to.length === 2 && from > "1000" && from < "2100" ? from.slice(0, 2) + to : to;

function readSpan([, from, sign, to]: readonly string[], { before, after }: Context): string | undefined {
  const said = `${digits(from!)}${WORD_BREAK}到${digits(to!)}`;
  if (YEARLY.test(after) || /^ ?年度/.test(after)) return said;
  if (/^ ?年/.test(after)) {
    if (from!.endsWith("00") && to!.endsWith("00") && Number(to) - Number(from) > 300) return undefined;
    const years = to!.length === 2 ? from!.length === 4 : namesYear(to!, before, after.replace(/^ ?年/, ""));
    return years ? said : undefined;
  }
  const lifetime = Number(withCentury(from!, to!)) - Number(from);
  const bracketed = /\( ?$/.test(before) && /^ ?\)/.test(after);
  const bothRound = from!.endsWith("00") && to!.endsWith(bracketed ? "00" : "0");
  const dated = from!.length === 4 || (bracketed && !(from!.endsWith("0") && to!.endsWith("0")));
  const plausible = dated && Number(to) < 2100 && lifetime > 0 && lifetime < (sign === "/" ? 2 : 400) && !bothRound;
  return plausible && !hasUnit(after) ? said : undefined;
}

/** 08-09赛季, which would otherwise be a date. */
export const SEASONS: readonly Rule[] = [
  {
    pattern: /(\d\d)[-~/](\d\d)(?= ?(?:赛季|[学财]年|年度))/y,
    read: ([, from, to]) => `${digits(from!)}${WORD_BREAK}到${digits(to!)}`,
  },
  // 2005–12 with a long dash, which no date has
  {
    pattern: /((?:1\d|20)\d\d)-([01]\d)(?![-.]?\d| ?月)/y,
    read: ([, from, to], { written }) =>
      written.includes("–") && (to! > from!.slice(2) || from!.slice(2) > "80")
        ? `${digits(from!)}${WORD_BREAK}到${digits(to!)}`
        : undefined,
  },
];

export const YEARS: readonly Rule[] = [
  // 2021-2025年, 2019/20赛季, (1881—1936)
  { pattern: sticky`(\d{3,4})(${DASH}|/)(\d{2,4})(?!\.?\d|[-/]\d)`, read: readSpan },
  // 前770—前476
  {
    pattern: sticky`(?<=前)\d{3}(?=${DASH}(?:公元)?前\d)|(?<=\d${DASH}前)\d{3}(?!\d)`,
    read: ([year]) => digits(year!),
  },
  // 清顺治二年（1645）
  { pattern: /(?<=年\()\d{3,4}(?=\))/y, read: ([year]) => digits(year!) },
  // 1987年, and the first of 1987至1990年 or 2019、2020年
  {
    pattern: /\d{2,4}(?=((?:[、和与与及或到至]\d{2,4}){0,6} ?年))/y,
    read: ([number, rest], { before, after }) => {
      if (rest!.length > 2 && number!.length < 3) return undefined;
      return namesYear(number!, before, after.slice(rest!.length)) ? digits(number!) : undefined;
    },
  },
  // 221BC
  {
    pattern: /(\d{1,4}) ?(?:(BCE?|bc|B\.C\.|b\.c\.)|AD|ad|CE|A\.D\.|a\.d\.)(?![A-Za-z\d])年?/y,
    read: ([, year, past]) => `公元${past ? "前" : ""}${year!.length > 2 ? digits(year!) : integer(year!)}年`,
  },
  { pattern: /((?:1[5-9]|20)\d0)'?s(?![A-Za-z])/y, read: ([, year]) => `${digits(year!)}年代` },
  // 90后, 05后
  {
    pattern: /(?:[05-9][05]|10)(?=(?:[、和]\d[05])?后(?![面来再]))/y,
    read: ([decade], { before }) => (/[到满过于以加减乘]$/.test(before) ? undefined : digits(decade!)),
  },
  // 在1835开放, 延祐甲寅(1314), 2019-nCoV
  {
    pattern: /(?<=[在于])1[5-8]\d[1-9](?![-~.,]?\d)|(?<=\p{sc=Han}\()1\d\d[1-9](?=\))|20[012]\d(?=-[A-Za-z]{2})/uy,
    read: ([year], { before, after }) => (hasUnit(after) || isAmount(before, after) ? undefined : digits(year!)),
  },
  // 2022北京冬奥会, 2020届
  {
    pattern: /(?:19|20)\d\d(?![.,]?\d| ?[-~/:%+×÷=]| ?[xX*] ?\d)/y,
    read: ([year], { before, after }) => {
      if (YEARLY.test(after)) return digits(year!);
      const alone = !/[\p{sc=Han}A-Za-z()《]/u.test(before + after);
      const round = year!.endsWith("00") && !/^[)》〕]/.test(after);
      return alone || round || hasUnit(after) || isAmount(before, after) ? undefined : digits(year!);
    },
  },
];
