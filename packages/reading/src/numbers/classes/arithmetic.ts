// Sums, comparisons and powers: 1+2=3, ≥100, 1920×1080, 10^8, 1.5e-3.
import { OPERATORS } from "../data/operators.ts";
import { cardinal, integer, NUMBER } from "../numerals.ts";
import { WORD_BREAK } from "../reading.ts";
import { type Rule, sticky } from "../rule.ts";

const COMPARISON = "[<>!=]=|[=≠≈<>≤≥≦≧⩽⩾]";
const SUPERSCRIPT = "⁻?[⁰¹²³⁴-⁹]{1,4}";

function sayPower(exponent: string): string {
  const written = exponent.normalize("NFKD").replace("−", "-").replace("+", "");
  if (written === "2" || written === "3") return written === "2" ? "的平方" : "的立方";
  return `的${written.startsWith("-") ? "负" : ""}${integer(written.replace("-", ""))}次方`;
}

/** The rest of a sum, up to the sign or word that shows it to be one. */
const SUM_GOES_ON = /^[\d.+\-×*÷/() ]*(?:[=≈]|等于|得[多几])/;
const SUM_BEGAN = /[\da-z)] ?[=+×÷^] ?\(?$|[×÷] ?\($/;

export const ARITHMETIC: readonly Rule[] = [
  // In a sum, 5-3 is neither a score nor a range.
  {
    pattern: sticky`(${NUMBER})(?= ?- ?[\d(])`,
    read: ([number], { before, after }) =>
      SUM_GOES_ON.test(after) || /[\d)] ?[+×÷] ?\(?$/.test(before) ? cardinal(number!) : undefined,
  },
  {
    pattern: /(?<=[\da-z)]) ?- ?(?=[\d(])/y,
    read: (_, { before, after }) =>
      SUM_GOES_ON.test(after) || SUM_BEGAN.test(before.replace(/[\d.]+$/, "").replace(/=( ?)$/, "$1"))
        ? "减"
        : undefined,
  },
  // 5-(-3), and the x of 3组x12
  { pattern: /(?<=[\d)])-(?=\(-\d)/y, read: () => "减" },
  { pattern: /(?<=\d[组次个]) ?[xX*] ?(?=\d)/y, read: () => "乘" },
  // 10/2=5, but 1/2+1/3 has fractions.
  {
    pattern: sticky`(${NUMBER}) ?/ ?(${NUMBER})(?= ?(?:=|等于) ?(?:\d{1,16}(?![\d/.])|[多几?]))`,
    read: ([, left, right], { before }) =>
      /[-+×÷] ?$/.test(before) ? undefined : `${cardinal(left!)}除以${cardinal(right!)}`,
  },
  // 1.5e-3
  {
    pattern: /(?<![A-Za-z])(\d(?:\.\d{1,16})?)[eE]([-+]?\d{1,3})(?![\dA-Za-z])/y,
    read: ([, number, exponent]) => `${cardinal(number!)}乘${WORD_BREAK}十${sayPower(exponent!)}`,
  },
  // 10^8, 2³
  {
    pattern: sticky`(?<=[\d)]|(?<![A-Za-z])[a-z])\^(-?\d{1,4})(?!\.?\d)|(?<=[\d)]|(?<![A-Za-z])[abcnrxyz])(${SUPERSCRIPT})`,
    read: ([, typed, raised]) => sayPower(typed ?? raised!),
  },
  { pattern: /√(?=\d)/y, read: () => "根号" },
  // Between two numbers, of which the first may have a unit: 3×4, 5cm×3cm, 1920x1080. 0x1F is no product.
  {
    pattern:
      /(?<=[\d)%²³]|\d ?[A-Za-z]{1,2}|\d\p{sc=Han}{1,2}) ?([+×✕÷±]) ?(?=[-(√]?\d)|(?<=[\d)]|\d[cm]?m)(?<!(?<![\d.])0) ?([*xX]) ?(?=\(?\d)/uy,
    read: ([, sign, letter]) => OPERATORS.get(sign ?? letter!),
  },
  // x+1, and the × of 苹果×2
  { pattern: /(?<=(?<![A-Za-z])[a-z]) ?\+ ?(?=\d)|(?<=\d[a-z]?) ?\+ ?(?=[a-z](?![a-z]))/y, read: () => "加" },
  { pattern: /×(?= ?\d)/y, read: (_, { before }) => (before.endsWith("×") ? undefined : "乘") },
  // ≥100, x=5. A > that closes a tag, quotes a line or ends an arrow is not read, nor is the < of <3>.
  {
    pattern: sticky` ?(${COMPARISON}) ?(?=[-+±√¥$]?\d)|(?<=\d) ?(=) ?(?=[?(]|多少|几)`,
    read: ([, comparison, equals], { before, after }) => {
      const sign = comparison ?? equals!;
      if (/[-=<>]$/.test(before)) return undefined;
      if (sign === ">" && (before.trim() === "" || /<[^>\d ][^>]*$|<\d+$/.test(before))) return undefined;
      return sign === "<" && /^[^<]{1,8}>(?![ =]?\d)/.test(after) ? undefined : OPERATORS.get(sign);
    },
  },
];
