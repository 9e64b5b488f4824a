// Dates written with signs: 2026-03-08, 2008/08, 08-08, 3·15.
import { DATE_COMES, DATE_FOLLOWS, EVENT_FOLLOWS, HOLIDAY_FOLLOWS, SALE_FOLLOWS } from "../cues/dates.ts";
import { mayBeAmount } from "../data/measure-words.ts";
import { digits, integer } from "../numerals.ts";
import { PHRASE_BREAK, WORD_BREAK } from "../reading.ts";
import { type Context, DASH, type Rule, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";

const YEAR = String.raw`(?:1\d|2[01])\d\d`;
const RECENT_YEAR = String.raw`(?:19|20)\d\d`;
const MONTH = "(?:1[0-2]|0?[1-9])";
const DAY = String.raw`(?:3[01]|[12]\d|0?[1-9])`;
const END = String.raw`(?![./]?\d)`;

const VERSION_COMES = /(?:版本号?[是为:]?|[A-Za-z]) ?$/;
/** Holidays that are known by their date: 五一, 三八. */
const HOLIDAYS = /^(?:3\.8|[5678]\.1|5\.4|10\.1)$/;

/** Days whose date is more often their name than a decimal: 六一八, 双十一. */
const NAMED_DAYS = /^(?:3\.15|5\.20|6\.18|11\.11|12\.12)$/;

/** The 日 is left to the text where it has one of its own. */
function sayDate(year: string | undefined, month: string, day: string | undefined, after: string): string {
  const parts = [year && `${digits(year)}年`, integer(month) + (day || !after.startsWith("月") ? "月" : "")];
  if (day) parts.push(integer(day) + (/^[日号]/.test(after) ? "" : "日"));
  return parts.filter(Boolean).join(WORD_BREAK);
}

/** A date used as a name: 三一五, 一二九, 十一, 双十一. */
function sayNamedDay(month: string, day: string): string {
  if (month === day && Number(day) > 10) return `双${integer(day)}`;
  return (Number(month) > 10 ? digits(month) : integer(month)) + digits(day);
}

/** The second end of 1/3-1/2 is a fraction too, unless a cue made the first a date. */
const isAfterFraction = (before: string): boolean =>
  /(?<!\d)[123]\/[2-9]-$/.test(before) && !DATE_COMES.test(before.slice(0, -4));

const isCued = ({ before, after }: Context): boolean => DATE_COMES.test(before) || DATE_FOLLOWS.test(after);

/** 2008.08 and 08.08 are also decimals, so a point needs more to show that it belongs to a date. */
function isPartialDate(sign: string, padded: boolean, context: Context): boolean {
  const { before, after } = context;
  if (isCued(context) || after.startsWith("月")) return true;
  if (hasUnit(after) || VERSION_COMES.test(before)) return false;
  if (sign !== ".") return padded;
  return padded && !mayBeAmount(before, after) && /[\p{sc=Han}~—-]/u.test(before + after);
}

const WRITTEN_DATE_ENDS =
  /(?:\d ?[年月日号时点分]|世纪|年代|\d[-/.]\d\d?[-/.]\d\d?|\d{4}[./]\d\d?|\d\/\d\d?|\d[年月][初底末])\)?$/;
const WRITTEN_DATE_STARTS = /^(?:(?:公元)?前?\d{1,4} ?(?:[年月日号时点]|世纪)|\d{4}[-/.]\d|\d\d?\/\d|[上下]午\d|次日)/;

export const DATES: readonly Rule[] = [
  // 2026-03-08, with the T or space before a time
  {
    pattern: sticky`(${YEAR})([-/.·])(${MONTH})\2(${DAY})${END}([T ](?=\d\d?:\d\d))?`,
    read: ([, year, , month, day, time], { before, after }) =>
      /(?:版本号?[是为:]?|[Vv]) ?$/.test(before)
        ? undefined
        : sayDate(year, month!, day, after) + (time ? PHRASE_BREAK : ""),
  },
  // 12/25/2024; the day comes first only where it cannot be a month.
  {
    pattern: sticky`(${DAY})([-/.])(${DAY})\2(${RECENT_YEAR})${END}`,
    read: ([, first, , second, year], { after }) => {
      const [month, day] = Number(first) > 12 ? [second!, first!] : [first!, second!];
      return Number(month) > 12 ? undefined : sayDate(year, month, day, after);
    },
  },
  // 24/3/8
  {
    pattern: sticky`(?<!/)(\d\d)([-/.])(${MONTH})\2(${DAY})${END}`,
    read: ([, year, sign, month, day], context) =>
      (sign === "/" && !hasUnit(context.after)) || isCued(context)
        ? sayDate(year, month!, day, context.after)
        : undefined,
  },
  // 日期20260308
  {
    pattern: sticky`(${RECENT_YEAR})(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])(?!\d)`,
    read: ([, year, month, day], context) => (isCued(context) ? sayDate(year, month!, day, context.after) : undefined),
  },
  // 2008-08
  {
    pattern: sticky`(${RECENT_YEAR})([-/.])(${MONTH})${END}(?!-\d\d?(?!\d)| ?[年赛学财])`,
    read: ([, year, sign, month], context) =>
      isPartialDate(
        sign!,
        sign !== "." || month!.length === 2 || /[~—-]$/.test(context.before) || /^ ?[~—-]/.test(context.after),
        context,
      )
        ? sayDate(year, month!, undefined, context.after)
        : undefined,
  },
  // 08/2008
  {
    pattern: sticky`(0[1-9]|1[0-2])([-/.])(${RECENT_YEAR})${END}`,
    read: ([, month, sign, year], context) =>
      month!.startsWith("0") || isPartialDate(sign!, sign === "/" && year !== "2000", context)
        ? sayDate(year, month!, undefined, context.after)
        : undefined,
  },
  // 3·15, 9.11事件, 5.1假期
  {
    pattern: sticky`(${MONTH})([·.])(${DAY})(?![.·]?\d)`,
    read: ([whole, month, sign, day], { before, after }) => {
      const alone = !/[\dA-Za-z]/.test(before + after) && /^\p{sc=Han}/u.test(after) && !mayBeAmount(before, after);
      if (day!.length === 2 && (SALE_FOLLOWS.test(after) || (alone && NAMED_DAYS.test(whole!))))
        return sayNamedDay(month!, day!);
      const holiday = HOLIDAY_FOLLOWS.test(after) && !hasUnit(after.replace(/^小/, ""));
      if (sign === "·" || EVENT_FOLLOWS.test(after) || (holiday && HOLIDAYS.test(whole!)))
        return sayNamedDay(month!, day!);
      return holiday ? sayDate(undefined, month!, day, after) : undefined;
    },
  },
  // 08-08, 截止12/25
  {
    pattern: sticky`(?<![-/.])(${MONTH})([-/.])(${DAY})${END}(?!-\d{1,4}(?![\d/]))|(?<=\d/\d\d?-)(${MONTH})(/)(${DAY})${END}`,
    read: (match, context) => {
      const [month, sign, day] = match.slice(match[1] ? 1 : 4) as [string, string, string];
      const { before, after } = context;
      if (hasUnit(after) && !DATE_FOLLOWS.test(after)) return undefined;
      const padded = month.startsWith("0") ? day.length === 2 : sign !== "." && day.startsWith("0");
      // 3-5日 is a range of days, 3.5 an amount, and 时间1/2 may be anything.
      const cued =
        sign === "/"
          ? isCued(context) || (day === "1" && month !== "1") || (match[4] !== undefined && !isAfterFraction(before))
          : sign === "." &&
            day.length === 2 &&
            (/^[日号]/.test(after) || /(?:日期|生日|[今明昨]天)[是为:]$/.test(before));
      return (padded && !/(?:月|[A-Za-z]) ?$/.test(before)) || cued ? sayDate(undefined, month, day, after) : undefined;
    },
  },
  // 08月08日, 09点
  { pattern: /0[1-9](?= ?[月日时点])|(?<=月 ?)0[1-9](?!\d)/y, read: ([number]) => integer(number!) },
  // The dash of 第1天-第3天 and of 前770—前476
  { pattern: sticky`(?<=([第前])\d{1,4}\p{sc=Han}{0,2})${DASH}(?=(?:公元)?\1\d)`, read: () => "到" },
  // The dash of 3月5日-8日
  {
    pattern: sticky`${DASH}`,
    read: (_, { before, after }) =>
      WRITTEN_DATE_ENDS.test(before) && WRITTEN_DATE_STARTS.test(after) ? "到" : undefined,
  },
];
