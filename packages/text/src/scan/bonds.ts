import { isCommonHan } from "@yunlu/core";
import { anyOf, lazy, listed, matchesAt, oneOf, raw } from "./patterns.ts";
import type { Token } from "./tokens.ts";

// Each pattern matches, with no width, at a gap of folded text.

/** What stays with the number before it. */
const UNITS = listed(
  "十 百 千 万 亿 多 余",
  "元 块 角 毛 美元 欧元 日元 港元 英镑",
  "年 月 日 号 点 时 分 秒 天 周 岁 小时 世纪",
  "个 位 名 人 次 件 条 张 本 只 台 辆 家 层 楼 倍 页 章 届 期 级 折",
  "度 米 克 斤 吨 升 亩 公里 英里 海里 公斤 公顷 公分 英寸 英尺 [厘毫微纳][米升克秒] 平方 立方 摄氏度",
);
const DIGIT = raw`\p{N}`;

/** 儿 as a suffix: anywhere but at the start of 儿子, 儿童, 儿女 and the like. */
const SUFFIX_ER = "(?=儿(?![子童女科歌时媳孙戏郎化保研臣]))";
const ERHUA = anyOf(
  SUFFIX_ER,
  "(?<=[这那哪])(?=儿)", // 这儿
  "(?<=[会点块玩事孩味劲门活空头])(?=儿(?![子童]))", // 等会儿时间就到了
);

const DETERMINERS = "这那哪每";
/** Measure words, unless they start a word such as 本来 or 位于. */
const MEASURES = listed(
  "个 些 件 次 份 辆 棵 篇 双 句 张",
  "种(?!种) 本(?![来是身就该应质]) 首(?![先都次]) 位(?![于置]) 条(?!件)",
);

/** The rest of a number that starts in digits, as the characters before the gap and after it. */
const NUMBER_TAILS = [
  ["十百千万亿多", "万亿元米克瓦", "{1,3}"], // 3万亿, 3亿元, 5千克
  ["点", "半整钟"], // 8点半
  ["分秒", "钟之"], // 3分钟, 3分之1
  ["公英海美欧港小世厘毫微纳", "里斤顷分元镑寸尺时纪米升克秒"], // 42公里
];

const betweenHan = lazy(
  anyOf(
    ERHUA,
    `(?<=[${DETERMINERS}])(?=${MEASURES})`, // 这本
    ...NUMBER_TAILS.map(([before, after, repeat = ""]) => `(?<=${DIGIT} ?[${before}]${repeat})(?=[${after}])`),
  ),
  "uy",
);
/** `betweenHan` can match only after these, or before 儿. */
const mayBind = oneOf(DETERMINERS + NUMBER_TAILS.map(([before]) => before).join(""));
const ER = "儿".charCodeAt(0);

const besideForeign = lazy(
  anyOf(
    `(?<=${DIGIT})(?= ?${UNITS})`, // 3个
    `(?<=第|分之|零下|${DIGIT} ?[点时分万亿千])(?= ?${DIGIT})`, // 第3, 8点30
    "(?<=(?<![A-Za-z])[A-Za-z])(?=[股恤光线超型级区座站类组盘])", // A股, T恤
    "(?<=卡拉|维生素|哆啦|阿(?=Q))(?=[A-Z])", // 卡拉OK
    SUFFIX_ER,
  ),
  "uy",
);

/** The parts of a foreign name or of a date are words of one phrase. */
const onePhrase = lazy(
  anyOf(
    raw`(?=[·・‧•]\p{L})`, // 马克·吐温
    `(?<=${DIGIT} ?[年月])(?= ?${DIGIT})`, // 3月18日
  ),
  "uy",
);
const isNameDot = oneOf("·・‧•");
const isDatePart = oneOf("年月");

/** So are the digits of a year in Han characters: 二〇二四年. */
const YEAR_DIGITS = "〇零一二三四五六七八九";
const insideYear = lazy(`(?<=[${YEAR_DIGITS}])(?=[${YEAR_DIGITS}]{1,3}年)|(?<=[${YEAR_DIGITS}]{2})(?=年)`, "uy");
const isYearDigit = oneOf(YEAR_DIGITS);
const YEAR = "年".charCodeAt(0);
const mayBeInYear = (before: number, after: number): boolean =>
  isYearDigit(before) && (after === YEAR || isYearDigit(after));

/** A quick test that is true of most gaps between two common Han characters, and only where nothing binds them. */
export function isOpenGap(text: string, gap: number): boolean {
  if (gap >= text.length) return false;
  const before = text.charCodeAt(gap - 1);
  const after = text.charCodeAt(gap);
  return isCommonHan(before) && isCommonHan(after) && after !== ER && !mayBind(before) && !mayBeInYear(before, after);
}

/** The strongest break that may stand between two tokens with no pause mark between them. */
export function strongestBreak(text: string, left: Token, right: Token): 0 | 1 | 3 {
  const gap = left.end;
  const before = text.charCodeAt(gap - 1);
  const after = text.charCodeAt(gap);
  const bothHan = left.kind === "han" && right.kind === "han";
  if (gap === right.start && mayBeInYear(before, after) && matchesAt(insideYear(), text, gap)) return 1;
  if (bothHan && gap === right.start)
    return (after === ER || mayBind(before)) && matchesAt(betweenHan(), text, gap) ? 0 : 3;
  if (!bothHan && matchesAt(besideForeign(), text, gap)) return 0;
  return (isNameDot(after) || isDatePart(before)) && matchesAt(onePhrase(), text, gap) ? 1 : 3;
}
