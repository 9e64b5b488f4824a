import type { Token } from "./tokens.ts";

// Each pattern matches, with no width, at a gap of folded text.
const anyOf = (...patterns: string[]): RegExp => new RegExp(patterns.join("|"), "uy");

/** 儿 is a syllable of its own where it starts one of these words, unless what precedes it nearly always takes erhua. */
const ERHUA =
  "(?=儿(?![子童女科歌时媳孙戏郎化保研臣]))|(?<=[这那哪])(?=儿)|(?<=[会点块玩事孩味劲门活空头])(?=儿(?![子童]))";
/** A determiner and its measure word, unless the second starts a word such as 本来 or 位于. */
const MEASURE =
  "(?<=[这那哪每])(?=[个些件次份辆棵篇双句]|种(?!种)|本(?![来是身就该应质])|首(?![先都次])|位(?![于置])|条(?!件)|张)";

const UNITS =
  "[十百千万亿多余元块角毛年月日号点时分秒天周岁个位名人次件条张本只台辆家层楼倍度米克斤吨升亩页章届期级折]|[公英海]里|公[斤顷分]|[美欧日港]元|英[镑寸尺]|小时|世纪|[厘毫微纳][米升克秒]|平方|立方|摄氏度";
const DIGIT = String.raw`\p{N}`;

const BETWEEN_HAN = anyOf(
  ERHUA,
  MEASURE,
  // The rest of a number or a time that starts in digits: 3万亿, 3亿元, 5千克, 8点半, 42公里, 3分之1.
  `(?<=${DIGIT} ?[十百千万亿多]{1,3})(?=[万亿元米克瓦])`,
  `(?<=${DIGIT} ?点)(?=[半整钟])|(?<=${DIGIT} ?[分秒])(?=[钟之])`,
  `(?<=${DIGIT} ?[公英海美欧港小世厘毫微纳])(?=[里斤顷分元镑寸尺时纪米升克秒])`,
);
const BESIDE_FOREIGN = anyOf(
  `(?<=${DIGIT})(?= ?(?:${UNITS}))`,
  `(?<=第|分之|零下|${DIGIT} ?[点时分万亿千])(?= ?${DIGIT})`,
  "(?<=(?<![A-Za-z])[A-Za-z])(?=[股恤光线超型级区座站类组盘])",
  "(?<=卡拉|维生素|哆啦|阿(?=Q))(?=[A-Z])",
  "(?=儿(?![子童女科歌时媳孙戏郎化保研臣]))",
);
/** The parts of a foreign name or of a date are words of one phrase. */
const ONE_PHRASE = anyOf(String.raw`(?=[·・‧•]\p{L})`, `(?<=${DIGIT} ?[年月])(?= ?${DIGIT})`);

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** The strongest break that may stand between two tokens with no pause mark between them. */
export function strongestBreak(text: string, left: Token, right: Token): 0 | 1 | 3 {
  const bothHan = left.kind === "han" && right.kind === "han";
  if (bothHan && left.end === right.start) return matchesAt(BETWEEN_HAN, text, left.end) ? 0 : 3;
  if (!bothHan && matchesAt(BESIDE_FOREIGN, text, left.end)) return 0;
  return matchesAt(ONE_PHRASE, text, left.end) ? 1 : 3;
}
