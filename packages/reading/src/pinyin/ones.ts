// Whether 一 counts something, and so changes its tone. As a digit, an ordinal or the end of a word it does not.
import type { Grammar } from "./grammar.ts";
import { DIGITS, type Line } from "./line.ts";
import { placeInWord } from "./words.ts";

/** `next` is the unit of the next syllable. Undefined leaves the question to the next rule. */
type Rule = (grammar: Grammar, line: Line, at: number, next: number) => boolean | undefined;

/** 第一, 十一, 初一; but 最初一个. */
const afterOrdinalMark: Rule = (grammar, line, at) => {
  const isAlone = line.wordStarts[at - 1] === at - 1 || line.wordEnds[at - 1]! > at;
  return grammar.follows(line, at, "beforeOrdinal") || (isAlone && grammar.follows(line, at, "earlyInMonth"))
    ? false
    : undefined;
};

/** 一百, 一万. */
const beforePower: Rule = (grammar, line, _at, next) => grammar.startsWith(line, next, "power") || undefined;

/** 一心一意 and 焕然一新; but 独一无二 and 一一对应. */
const inIdiom: Rule = (grammar, line, at, next) => {
  const start = line.wordStarts[at]!;
  if (!line.listed[at] || line.wordEnds[at]! - start !== 4 || at === start + 3) return undefined;
  if (at === start + 1 && line.symbols[at + 2] !== grammar.yi && grammar.startsWith(line, at + 2, "numeral"))
    return false;
  return line.symbols[next] !== grammar.yi && !grammar.follows(line, at, "completedByOne");
};

/** 一九九一, 一点五, 三点一四; but 一点一滴 and 三点一刻. */
const inDigits: Rule = (grammar, line, at, next) => {
  if (grammar.startsWith(line, next, "digit") || grammar.startsWith(line, next, "ten")) return false;
  if (grammar.follows(line, at, "digit") || line.symbols[at - 1] === DIGITS) return false;
  if (grammar.startsWith(line, next, "point") && grammar.startsWith(line, next + 1, "digit"))
    return grammar.startsWith(line, next + 1, "littleByLittle");
  if (grammar.follows(line, at, "point") && grammar.follows(line, at - 1, "numeral"))
    return grammar.startsWith(line, next, "countedAfterPoint");
  return undefined;
};

/** 一加一, 三比一, 从一到十. */
const inSum: Rule = (grammar, line, at, next) => {
  const isFirst = grammar.startsWith(line, next, "operator") && grammar.startsWith(line, next + 1, "numeral");
  const isSecond = grammar.follows(line, at, "operator") && grammar.follows(line, at - 1, "numeral");
  return isFirst || isSecond ? false : undefined;
};

/** 一级一级 and 每一级. */
const oneOfSeveral: Rule = (grammar, line, at) => {
  const { symbols } = line;
  const repeats = (step: number): boolean =>
    symbols[at + step] === symbols[at] && symbols[at + step + 1] === symbols[at + 1];
  return repeats(-2) || repeats(2) || grammar.follows(line, at, "pointing") || undefined;
};

/** 一楼, 一年级, 五月一日, 大一新生, 图一显示. */
const asName: Rule = (grammar, line, at, next) => {
  const isWhole = line.wordEnds[next]! <= next + 1 || line.wordStarts[next]! <= at;
  const isName =
    grammar.startsWith(line, next, "alwaysNumbered") ||
    (isWhole && grammar.startsWith(line, next, "numbered")) ||
    (grammar.follows(line, at, "numberedWhole") && grammar.startsWith(line, next, "numberedPart")) ||
    (grammar.follows(line, at, "month") && grammar.startsWith(line, next, "day")) ||
    (grammar.follows(line, at, "school") && grammar.startsWith(line, next, "ofSchoolYear")) ||
    (!isWhole && grammar.follows(line, at, "label") && !grammar.follows(line, at, "endsLikeLabel"));
  return isName ? false : undefined;
};

/** 同一 counts, and 万一 does not. */
function byPlaceInWord(grammar: Grammar, line: Line, at: number): boolean {
  const place = placeInWord(line, at);
  if (place === 3) return line.wordStarts[at] === at - 1 && grammar.follows(line, at, "determiner");
  return place !== 2 || !grammar.follows(line, at, "completedByOne");
}

const RULES: readonly Rule[] = [afterOrdinalMark, beforePower, inIdiom, inDigits, inSum, oneOfSeveral, asName];

export function isCounting(grammar: Grammar, line: Line, at: number, next: number): boolean {
  for (const rule of RULES) {
    const counts = rule(grammar, line, at, next);
    if (counts !== undefined) return counts;
  }
  return byPlaceInWord(grammar, line, at);
}
