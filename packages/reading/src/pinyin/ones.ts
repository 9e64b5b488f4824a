// Whether 一 counts something, and so changes its tone. As a digit, an ordinal or the end of a word it does not.
import type { Grammar } from "./grammar.ts";
import { DIGITS, type Line } from "./line.ts";
import { placeInWord } from "./words.ts";

const DIGIT = "〇 零 一 二 三 四 五 六 七 八 九";
const NUMERAL = `${DIGIT} 十 两 百`;
const POWER = "百 千 万 亿";
const OPERATOR = "加 减 乘 乘以 除以 比 到 对 等于";
/** 一 is an ordinal or a name after these, and before these. */
const ORDINAL_AFTER = "第 星期 礼拜 十 廿 卅";
const ORDINAL_BEFORE = "号 楼 等奖 等功 等舱 等座 审 级 把手 战 中 线城市 氧化 诊 模考 哥 姐 是 至 或";
const ALWAYS_ORDINAL_BEFORE = "月 年级 季度 等于";
const LABEL = "图 表 方案 附录 附件 步骤 选项";
const [SCHOOL, OF_SCHOOL] = ["大 高 研", "新生 学生 同学 学期 上学期 下学期 时 那年 开学"];
const POINTING = "这 那 哪 每 某 另";
/** Words that end in 一 and still count what follows. */
const DETERMINER = "同 上 下 前 后 又 再 有 是 的 了 头";
/** With 一, these make a word that is complete. */
const COMPLETED = "统 唯 单 专";

/** `next` is the unit of the next syllable. Undefined leaves the question to the next rule. */
type Rule = (grammar: Grammar, line: Line, at: number, next: number) => boolean | undefined;

/** 第一, 十一, 初一; but 最初一个. */
const afterOrdinalMark: Rule = (grammar, line, at) => {
  const isAlone = line.wordStarts[at - 1] === at - 1 || line.wordEnds[at - 1]! > at;
  return grammar.follows(line, at, ORDINAL_AFTER) || (isAlone && grammar.follows(line, at, "初")) ? false : undefined;
};

/** 一百, 一万. */
const beforePower: Rule = (grammar, line, _at, next) => grammar.startsWith(line, next, POWER) || undefined;

/** 一心一意 and 焕然一新; but 独一无二 and 一一对应. */
const inIdiom: Rule = (grammar, line, at, next) => {
  const start = line.wordStarts[at]!;
  if (!line.listed[at] || line.wordEnds[at]! - start !== 4 || at === start + 3) return undefined;
  if (at === start + 1 && line.symbols[at + 2] !== grammar.yi && grammar.startsWith(line, at + 2, NUMERAL))
    return false;
  return line.symbols[next] !== grammar.yi && !grammar.follows(line, at, COMPLETED);
};

/** 一九九一, 一点五, 三点一四; but 一点一滴 and 三点一刻. */
const inDigits: Rule = (grammar, line, at, next) => {
  if (grammar.startsWith(line, next, DIGIT) || grammar.startsWith(line, next, "十")) return false;
  if (grammar.follows(line, at, DIGIT) || line.symbols[at - 1] === DIGITS) return false;
  if (grammar.startsWith(line, next, "点") && grammar.startsWith(line, next + 1, DIGIT))
    return grammar.startsWith(line, next + 1, "一点 一滴");
  if (grammar.follows(line, at, "点") && grammar.follows(line, at - 1, NUMERAL))
    return grammar.startsWith(line, next, "点 滴 刻");
  return undefined;
};

/** 一加一, 三比一, 从一到十. */
const inSum: Rule = (grammar, line, at, next) => {
  const isFirst = grammar.startsWith(line, next, OPERATOR) && grammar.startsWith(line, next + 1, NUMERAL);
  const isSecond = grammar.follows(line, at, OPERATOR) && grammar.follows(line, at - 1, NUMERAL);
  return isFirst || isSecond ? false : undefined;
};

/** 一级一级 and 每一级. */
const oneOfSeveral: Rule = (grammar, line, at) => {
  const { symbols } = line;
  const repeats = (step: number): boolean =>
    symbols[at + step] === symbols[at] && symbols[at + step + 1] === symbols[at + 1];
  return repeats(-2) || repeats(2) || grammar.follows(line, at, POINTING) || undefined;
};

/** 一楼, 一年级, 五月一日, 大一新生, 图一显示. */
const asName: Rule = (grammar, line, at, next) => {
  const isWhole = line.wordEnds[next]! <= next + 1 || line.wordStarts[next]! <= at;
  const isName =
    grammar.startsWith(line, next, ALWAYS_ORDINAL_BEFORE) ||
    (isWhole && grammar.startsWith(line, next, ORDINAL_BEFORE)) ||
    (grammar.follows(line, at, "月") && grammar.startsWith(line, next, "日")) ||
    (grammar.follows(line, at, SCHOOL) && grammar.startsWith(line, next, OF_SCHOOL)) ||
    (!isWhole && grammar.follows(line, at, LABEL) && !grammar.follows(line, at, "代表 发表 试图 企图 手表 地图"));
  return isName ? false : undefined;
};

/** 同一 counts, and 万一 does not. */
function byPlaceInWord(grammar: Grammar, line: Line, at: number): boolean {
  const place = placeInWord(line, at);
  if (place === 3) return line.wordStarts[at] === at - 1 && grammar.follows(line, at, DETERMINER);
  return place !== 2 || !grammar.follows(line, at, COMPLETED);
}

const RULES: readonly Rule[] = [afterOrdinalMark, beforePower, inIdiom, inDigits, inSum, oneOfSeveral, asName];

export function isCounting(grammar: Grammar, line: Line, at: number, next: number): boolean {
  for (const rule of RULES) {
    const counts = rule(grammar, line, at, next);
    if (counts !== undefined) return counts;
  }
  return byPlaceInWord(grammar, line, at);
}
