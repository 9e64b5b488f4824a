// Fractions, and the other meanings of a slash: 3/16, 1 1/2, ¾, 血压120/80, 25/21/17倍.
import { PRESSURE } from "../cues/amounts.ts";
import { UNITS } from "../data/units.ts";
import { cardinal, integer } from "../numerals.ts";
import { WORD_BREAK } from "../reading.ts";
import { DASH, type Rule, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";

const sayFraction = (above: string, below: string): string => `${cardinal(below)}分之${cardinal(above)}`;

/** Whether two numbers have the size of a blood pressure. No fraction is written like that. */
const isPressure = (high: number, low: number): boolean =>
  high >= 80 && high <= 260 && low >= 40 && low <= 160 && high - low >= 20;

/** Whether a slash separates two values, as in 985/211 and 128/256GB. */
function isPair(above: string, below: string, unitFollows: boolean): boolean {
  if (above.length < 2) return false;
  return (Number(above) > Number(below) && below.length > 1) || (unitFollows && !/^10+$/.test(below));
}

export const FRACTIONS: readonly Rule[] = [
  {
    pattern: /(?<![/\d])(\d{2,3}) ?\/ ?(\d{2,3})(?![./]?\d)( ?mm[Hh]g)?/y,
    read: ([, high, low, unit], { before, after }) => {
      const sized = isPressure(Number(high), Number(low)) && !hasUnit(after);
      const named = Number(high) > Number(low) && (unit || PRESSURE.test(before + after));
      if (!sized && !named && high !== low) return undefined;
      return `${integer(high!)}${WORD_BREAK}比${integer(low!)}${unit ? WORD_BREAK + UNITS.get("mmHg") : ""}`;
    },
  },
  // A sensor of 1/1.7 inches, a rating of 4.5/5
  {
    pattern: /(?<![/\d])(?:(1)\/([1-9]\.\d{1,2})|([0-4]\.\d{1,2})\/(5)(?:\.0)?|(\d\.\d{1,2})\/(10))(?![./]?\d)/y,
    read: ([, ...parts], { before }) => {
      const [above, below] = parts.filter(Boolean);
      return before.includes("视力") ? undefined : sayFraction(above!, below!);
    },
  },
  // Not a part of a longer list such as 1/2/3.
  {
    pattern:
      /(?<![/\d])(-)?(?:([1-9]\d?) (?=[1-7]\/[2-8](?!\d)))?(0|[1-9]\d{0,7})(?:\/| \/ )([1-9]\d{0,8})(?![./]?\d)( ?[A-Za-z]{1,4})?/y,
    read: ([whole, minus, units, above, below, symbol], { before, after }) => {
      if (/[A-Za-z第]$/.test(before) || whole === "24/7") return undefined;
      if (/^ ?(?:[月号楼]|年级)/.test(after) || isPair(above!, below!, symbol !== undefined || hasUnit(after)))
        return undefined;
      const unit = symbol === undefined ? "" : (UNITS.get(symbol.trim()) ?? symbol);
      return (minus ? "负" : "") + (units ? `${integer(units)}又` : "") + sayFraction(above!, below!) + unit;
    },
  },
  // A slash between the values of a list is a short pause: 1.20/1.45元, 20%/18%.
  {
    pattern: /(?<=\d(?:%|[万亿]?元?|[xX倍]))\/(?=[-+]?\d)/y,
    read: (_, { before }) => (/[A-Za-z]\/\S*$/.test(before) ? undefined : "、"),
  },
  { pattern: /(?<=\d\/[\d.]{1,5})″/y, read: () => "英寸" },
  // The dash of 1/3~1/2
  { pattern: sticky`(?<=\d/\d{1,4})${DASH}(?=\d{1,4}/\d)`, read: () => "到" },
  {
    pattern: /(\d{1,8})?([¼-¾⅐-⅞])/y,
    read: ([, units, sign]) => {
      const [above, below] = sign!.normalize("NFKD").split("⁄");
      return (units ? `${integer(units)}又` : "") + sayFraction(above!, below!);
    },
  },
  { pattern: /-(?=[百千万]分之\d|\d{1,8}分之)/y, read: (_, { before }) => (/\d$/.test(before) ? "到" : "负") },
];
