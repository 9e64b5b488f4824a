// Fractions: 3/16, -1/3, 1 1/2, ¾.
import { PAIR_COMES } from "../cues/amounts.ts";
import { UNITS } from "../data/units.ts";
import { integer } from "../numerals.ts";
import { DASH, type Rule, sticky } from "../rule.ts";

const sayFraction = (above: string, below: string): string => `${integer(below)}分之${integer(above)}`;

export const FRACTIONS: readonly Rule[] = [
  // Not a part of a longer list such as 1/2/3.
  {
    pattern:
      /(?<![/\d])(-)?(?:([1-9]\d?) (?=[1-7]\/[2-8](?!\d)))?(0|[1-9]\d{0,7})(?:\/| \/ )([1-9]\d{0,8})(?![./]?\d)( ?[A-Za-z]{1,4})?/y,
    read: ([whole, minus, units, above, below, symbol], { before }) => {
      if (PAIR_COMES.test(before) || whole === "24/7" || symbol?.trim() === "mmHg") return undefined;
      const unit = symbol === undefined ? "" : (UNITS.get(symbol.trim()) ?? symbol);
      return (minus ? "负" : "") + (units ? `${integer(units)}又` : "") + sayFraction(above!, below!) + unit;
    },
  },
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
