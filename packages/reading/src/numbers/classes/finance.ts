// Markets and shops: 600519.SH, 24H1, $3.5B, 25x, 满200-20.
import { DISCOUNT_COMES, DISCOUNT_FOLLOWS, MONEY_FOLLOWS, MULTIPLE } from "../cues/amounts.ts";
import { SECURITY } from "../cues/codes.ts";
import { CURRENCIES, LETTER_SCALES } from "../data/currencies.ts";
import { isAmount } from "../data/measure-words.ts";
import { OPERATORS } from "../data/operators.ts";
import { symbolsOf } from "../data/units.ts";
import { cardinal, count, digits, NUMBER, sayCode } from "../numerals.ts";
import { WORD_BREAK } from "../reading.ts";
import { type Rule, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";

const CURRENCY = symbolsOf(CURRENCIES);

export const FINANCE: readonly Rule[] = [
  // A stock code with its exchange
  {
    pattern: /(\d{4,6})(\.)?(?=(?:S[HZS]|HK|BJ|TW|OF|s[hz]|hk)(?![A-Za-z$]))/y,
    read: ([, code, point]) => sayCode(code!) + (point ? `${WORD_BREAK}点` : ""),
  },
  // A mainland stock or fund code, which may be round: 浦发银行(600000)
  {
    pattern: /(?:00|1[1256]|30|5[0168]|6[08]|8[37]|92)\d{4}(?![.,]?\d)/y,
    read: ([code], { before, after }) => {
      if (/[\p{sc=Han}A-Z] ?\($/u.test(before) && after.startsWith(")") && !isAmount(before, "")) return sayCode(code!);
      const amount = hasUnit(after) || isAmount(before, after) || code!.endsWith("0000");
      return SECURITY.test(before + after) && !amount ? sayCode(code!) : undefined;
    },
  },
  // A Hong Kong or Taiwan code after its company: 港股美团(3690)
  {
    pattern: /(?<=[\p{sc=Han}A-Z]\()\d{4}(?=\))/uy,
    read: ([code], { before }) =>
      SECURITY.test(before) && !isAmount(before, "") && !/^(?:19|20[0-3])/.test(code!) ? sayCode(code!) : undefined,
  },
  // The short year of 24H1, 1Q24 and FY24
  {
    pattern:
      /(?<![A-Za-z.])[12]\d(?=(?:Q[1-4]|H[12])(?![\dA-Za-z]))|(?<=(?<![\dA-Za-z])(?:[1-4]Q|[12]H|[FC]Y))[12]\d(?![\d.])/y,
    read: ([year]) => digits(year!),
  },
  // $5M, $2.5 billion, 1.5B美元
  {
    pattern: sticky`(?:(${CURRENCY}) ?)?(\d{1,4})(?:\.(\d{1,3}))?(?: (?=[A-Za-z]{7}))?(${symbolsOf(LETTER_SCALES)})(?![A-Za-z\d])`,
    read: ([, currency, whole, fraction = "", scale], { after }) => {
      const named = MONEY_FOLLOWS.test(after);
      // 块 and 圆 also start other words: 4K块大小, 5m圆管.
      if (!currency && (!named || /^ ?[块圆]/.test(after))) return undefined;
      const amount = count(whole! + fraction.padEnd(Number(LETTER_SCALES.get(scale!)), "0"));
      return named ? amount : amount + CURRENCIES.get(currency!);
    },
  },
  // A spread over a reference rate: LPR-30BP
  {
    pattern: /(?<=LPR|SOFR|[A-Z]{1,4}BOR|[A-Z][a-z]{1,3}bor|基准利率) ?([-+]) ?(?=[\d.]{1,6} ?(?:%|BP|bp|个?基点))/y,
    read: ([, sign]) => OPERATORS.get(sign!),
  },
  // A return after its period is no sum: 近3年+12%
  { pattern: /(?<=\d个?[年月周日天])\+(?=[\d.]{1,8}%)/y, read: () => "正" },
  // $2/1M tokens
  { pattern: /(?<=[¥$€£][\d.]{1,8}|\d美?元)\/(?=1(?:[KkMw万千]|0{2,6}(?![\d.]| ?美?元)))/y, read: () => "每" },
  // ¥-25.00
  {
    pattern: sticky`(${CURRENCY})-(${NUMBER})(?![万亿])`,
    read: ([, currency, number], { after }) =>
      `负${cardinal(number!.replace(/\.0{1,8}$/, ""))}${MONEY_FOLLOWS.test(after) ? "" : CURRENCIES.get(currency!)}`,
  },
  // PE 25x
  {
    pattern: sticky`(${NUMBER})[xX×](?! ?[-+=\d(]|[A-Za-z])`,
    read: ([, number], { before, after }) =>
      MULTIPLE.test(before + after) && !/[-+=] ?$/.test(before.replace(/\d[xX]?-$/, ""))
        ? count(number!) + (after.startsWith("倍") ? "" : "倍")
        : undefined,
  },
  // 满200-20. A range rises, so 满18-60周岁 is one.
  {
    pattern: /(\d{1,6})(元?) ?- ?(\d{1,5})(?![-.]?\d)/y,
    read: ([, price, yuan, discount], { before, after }) =>
      Number(price) > Number(discount) && (DISCOUNT_COMES.test(before) || DISCOUNT_FOLLOWS.test(after))
        ? `${cardinal(price!)}${yuan}${WORD_BREAK}减${cardinal(discount!)}`
        : undefined,
  },
];
