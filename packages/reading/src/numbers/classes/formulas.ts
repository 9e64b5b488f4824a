// Signs beside a variable: x-4, 8-x, n/2, 2^n, T+1.
import { PART_COMES } from "../cues/codes.ts";
import { OPERATORS } from "../data/operators.ts";
import { cardinal, NUMBER } from "../numerals.ts";
import { type Context, type Rule, sticky } from "../rule.ts";

/** A letter that stands alone. Most capitals start names, as in F-22. */
const VARIABLE = String.raw`(?<![A-Za-z_])[a-zπθNXY](?![A-Za-z_])`;
const HAS_VARIABLE = new RegExp(VARIABLE);
const FORMULA_CHARACTER = String.raw`[-+×÷*/=<>≤≥≠^().²³°√\dA-Za-zπθ_·]| (?=[-+×÷*/=<>≤≥≠])|(?<=[-+×÷*/=<>≤≥≠]) `;
const LEFT_PART = new RegExp(`(?:${FORMULA_CHARACTER})*$`);
const RIGHT_PART = new RegExp(`^(?:${FORMULA_CHARACTER})*`);
const FUNCTION = /sin|cos|tan|log|ln|sqrt|max|min|(?<![A-Za-z])(?:[abck]x|xy|ab|ac|bc|by|πr)(?![A-Za-z])/g;
/** A word, a name with a number in it (i7, x86), a unit after a number (5g, 1080p), a unit's power (g·L-1), f/1.8. */
const NO_FORMULA = /[A-Za-z]{2}|[_·]|[a-z]\d{2}|[iv]\d|\d(?:[dghlpsvw]|\d[km])|\.[a-z]|[a-z]\.|^-|^f\/|[-/]$/;

/** Whether the sign, or number, in this context belongs to a formula with a variable and a number. */
function isInFormula(middle: string, { before, after }: Context): boolean {
  const formula = (LEFT_PART.exec(before)![0] + middle + RIGHT_PART.exec(after)![0])
    .replace(FUNCTION, "x")
    .replace(/x+/g, "x")
    .replace(/^-(?=[\d.]*[a-z])/, "")
    // The x of 3x4 is a sign.
    .replace(/(?<=\d)[xX](?=\d)/g, "×");
  // With no = or + to show a formula, p6-7, z1/z2 and X-15 are names.
  if (!/[=+]/.test(formula) && /[a-z]\d|[XY]/.test(formula)) return false;
  return HAS_VARIABLE.test(formula) && /[\d²³]/.test(formula) && !NO_FORMULA.test(formula);
}

export const FORMULAS: readonly Rule[] = [
  {
    pattern: /(?<=[\da-zπθNXY)²³°]) ?([-+×÷*/]|[<>!]?=|[<>≤≥≠]) ?(?=[-\da-zπθNXY(√])/y,
    read: ([whole, sign], context) => {
      const { before, after } = context;
      // 图1-a is a label, and <b>5 is a tag.
      if (PART_COMES.test(before.replace(/\d+$/, "")) || /<\/?[a-z]$/.test(before) || /^[a-z]>(?! ?\d)/.test(after))
        return undefined;
      if (sign === "-" && after.startsWith("-")) return undefined;
      return isInFormula(whole!, context) ? OPERATORS.get(sign!) : undefined;
    },
  },
  // -x+3
  {
    pattern: /(?<![-\dA-Za-z)°²³] ?)-(?=[a-z](?![A-Za-z]))/y,
    read: (_, context) => (/^[a-z][-+=²^]/.test(context.after) && isInFormula("-", context) ? "负" : undefined),
  },
  // In 5-3x and 2m+1=7, the numbers are neither a range nor metres.
  {
    pattern: sticky`${NUMBER}(?= ?- ?[\d.]{1,8}[abcnxyz](?![A-Za-z])|[mt] ?[-+][^=，]{1,12}=)`,
    read: ([number], context) => (isInFormula(number!, context) ? cardinal(number!) : undefined),
  },
  { pattern: /(?<=[\da-z)])\^([a-z])(?![A-Za-z])/y, read: ([, exponent]) => `的${exponent}次方` },
  // A time zone: UTC-5
  { pattern: /(?<=UTC|GMT) ?([-+])(?=\d)/y, read: ([, sign]) => OPERATORS.get(sign!) },
  // T+1, and the plus of SPF50+
  { pattern: /(?<=(?<![A-Za-z])[TD]) ?\+ ?(?=\d)|(?<=[A-Z]{2} ?\d{1,3})\+(?![+\dA-Za-z])/y, read: () => "加" },
];
