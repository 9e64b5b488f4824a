// Years are read digit by digit, and lengths of time as amounts: 建于1987年, but 活了1200年.
import { isAmount } from "../data/measure-words.ts";
import { digits, integer } from "../numerals.ts";
import { WORD_BREAK } from "../reading.ts";
import { anyOf, type Context, DASH, type Rule, startingWith, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";

const ROUGHLY = "(?:大?[约約]|将?近|至少|整整|超[过過]|足足|不[到足]|[达達]到?|上|[为為是])";
const LASTED = new RegExp(
  `${anyOf(`
    [活过過用花等睡修炼练走隔早晚干做住待守判存放写埋]了 [持延][续續]了? 存在了? [统統]治了? 流[传傳]了? 传承了? 沉睡了? 修[炼行]了?
    生活了 工作了 等待了? 坚持了? 维持了? [历歷][时時经經] [经經][过過]了? [长長高可][达達] 距今 相[隔距差] [时時]隔 [为為]期 [已拥擁具][经經]?有
    [寿壽]命 [树樹工][龄齡] 周期 週期 半衰期 期限 有效期 保质期 产权 租期 徒刑 [诞誕]辰 建[校国党城] 成立 上下 每隔? 需要? 耗时 用时 跨越了? 提前了?
    享[国國] 整整 足足 超[过過] 将近 近 最近 未来 过去的?
  `)}${ROUGHLY}{0,2} ?$`,
);
const LENGTH_FOLLOWS = startingWith(
  "的?[历歷]史 之久 的?时[间光] 的?岁月 的?文明 的?寿命 产权 有期 一遇 难遇 不遇 [的]?老树 如一日 了$",
);
const ERA_COMES = /(?:公元前?|西元前?|[纪紀]元|公历|西历|(?:^|[(约約于於在至到~—-])前) ?$/;
const DATE_COMES = /(?:[生建始立卒逝成][于於]|早在|截至|直到|自从?) ?$/;
const DATE_FOLLOWS =
  /^ ?(?:\d{1,2} ?月|[正一二三四五六七八九十腊]{1,2}月|年?[初底末]|[春夏秋冬]|[上下]半年|元旦|度|版|款|第)/;
const EVENT_FOLLOWS = startingWith(
  "的?出生 生人? 毕业 畢業 入学 入职 建国 解放 参加 那 的时候 属 的[人车酒] 上映 奥运 世界杯",
);

/** Whether a number before 年 names a year. `after` starts behind the 年. */
function namesYear(number: string, before: string, after: string): boolean {
  if (/第 ?$/.test(before) || /^[级級]/.test(after)) return false;
  if (/^0\d/.test(number)) return true;
  // 民国38年 and 康熙61年 count from the start of a reign, and 90年代 is 九十年代.
  if (
    number.length < 4 &&
    /(?:民[国國]|昭和|平成|令和|明治|大正|康熙|雍正|乾隆|光[绪緒]|道光|嘉[庆靖]|万历)$/.test(before)
  )
    return false;
  if (number.length === 2 && after.startsWith("代")) return false;
  if (ERA_COMES.test(before)) return number.length > 2 && !number.endsWith("000");
  if (DATE_FOLLOWS.test(after) && (number.length > 2 || !/^[度第]/.test(after))) return true;
  const value = Number(number);
  const recent = value > 1800 && value < 2100 && value !== 2000;
  if (recent) {
    const lasted = /(?:[活续續治在]了|[长長][达達]|距今|[历歷]时)$/.test(before) || after.startsWith("之久");
    return !lasted && !(LASTED.test(before) && LENGTH_FOLLOWS.test(after));
  }
  if (LASTED.test(before) || (LENGTH_FOLLOWS.test(after) && !DATE_COMES.test(before))) return false;
  const round = number.endsWith("00");
  if (round && /^(?:[以之]?前|[来來])/.test(after) && (value !== 2000 || !/[在于於到]$/.test(before))) return false;
  if (number.length === 4) return value <= 2200 ? value !== 1000 || DATE_COMES.test(before) : value % 10 !== 0;
  if (DATE_COMES.test(before)) return true;
  if (/^(?:[以之]?[前后後内內来來]|[间間])/.test(after) || /[了有约約达達共]$/.test(before)) return false;
  if (number.length === 3) return value > 200 && !round && (value % 10 !== 0 || /(?:^|[(在于於~—-])$/.test(before));
  return EVENT_FOLLOWS.test(after) ? value % 10 !== 0 || value >= 70 : value > 80 && value !== 90;
}

const YEARLY = startingWith("[届屆级級版款] [赛賽]季 [财財学學]年 新年");

function readSpan([, from, sign, to]: readonly string[], { before, after }: Context): string | undefined {
  const said = `${digits(from!)}${WORD_BREAK}到${digits(to!)}`;
  if (YEARLY.test(after) || /^ ?年度/.test(after)) return said;
  if (/^ ?年/.test(after)) {
    if (from!.endsWith("00") && to!.endsWith("00") && Number(to) - Number(from) > 300) return undefined;
    const years = to!.length === 2 ? from!.length === 4 : namesYear(to!, before, after.replace(/^ ?年/, ""));
    return years ? said : undefined;
  }
  const lifetime = Number(to) - Number(from);
  const bothRound = from!.endsWith("00") && to!.endsWith("0");
  const bracketed = /\( ?$/.test(before) && /^ ?\)/.test(after);
  const dated = from!.length === 4 || (bracketed && !(from!.endsWith("0") && to!.endsWith("0")));
  const plausible = dated && Number(to) < 2100 && lifetime > 0 && lifetime < (sign === "/" ? 2 : 400) && !bothRound;
  return plausible && !hasUnit(after) ? said : undefined;
}

/** 08-09赛季, which would otherwise be a date. */
export const SEASONS: readonly Rule[] = [
  {
    pattern: /(\d\d)[-~/](\d\d)(?= ?(?:[赛賽]季|[学學财財]年|年度))/y,
    read: ([, from, to]) => `${digits(from!)}${WORD_BREAK}到${digits(to!)}`,
  },
];

export const YEARS: readonly Rule[] = [
  // 2021-2025年, 2019/20赛季, (1881—1936)
  { pattern: sticky`(\d{3,4})(${DASH}|/)(\d{2,4})(?!\.?\d|[-/]\d)`, read: readSpan },
  // 清顺治二年（1645）
  { pattern: /(?<=年\()\d{3,4}(?=\))/y, read: ([year]) => digits(year!) },
  // 1987年, and the first of 1987至1990年 or 2019、2020年
  {
    pattern: /\d{2,4}(?=((?:[、和与與及或到至]\d{2,4}){0,6} ?年))/y,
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
    pattern: /(?:[05-9][05]|10)(?=(?:[、和]\d[05])?[后後](?![面来來再]))/y,
    read: ([decade], { before }) => (/[到满过于以加减乘]$/.test(before) ? undefined : digits(decade!)),
  },
  // 2022北京冬奥会, 2020届
  {
    pattern: /(?:19|20)\d\d(?![.,]?\d| ?[-~/:%+×÷=]| ?[xX*] ?\d)/y,
    read: ([year], { before, after }) => {
      if (YEARLY.test(after)) return digits(year!);
      const alone = !/[\u4e00-\u9fffA-Za-z(《]/.test(before + after);
      const round = year!.endsWith("00") && !/^[)》]/.test(after);
      return alone || round || hasUnit(after) || isAmount(before, after) ? undefined : digits(year!);
    },
  },
];
