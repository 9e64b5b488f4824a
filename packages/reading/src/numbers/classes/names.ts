// Brands and other names that hold a number: 58同城, 84消毒液, 台北101.
import { NUMBERED_NAMES } from "../data/names.ts";
import { digits, sayCode } from "../numerals.ts";
import { type Rule, sticky } from "../rule.ts";

/** Each name as a pattern that matches its number alone. */
const NUMBERS = NUMBERED_NAMES.trim()
  .split(/\s+/)
  .map((name) => name.replace(/^(.*?)\(([^)]+)\)(.*)$/, "(?<=$1 ?)$2(?![.,]?\\d)(?= ?$3)"));

export const NAMES: readonly Rule[] = [
  { pattern: sticky`(?=\d)(?:${NUMBERS.join("|")})`, read: ([number]) => sayCode(number!) },
  { pattern: /7-11(?= ?(?:便利|超商|门店|买))/y, read: () => digits("711") },
  { pattern: /[56]W[12]H/y, read: ([name]) => digits(name!) },
  { pattern: /802\.11(?=[a-z]|协议|标准)/y, read: () => "八零二点幺幺" },
];
