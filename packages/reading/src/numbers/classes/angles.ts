// Angles and coordinates: 39°54′26″, 28度15'.
import { table } from "../data/units.ts";
import { cardinal } from "../numerals.ts";
import { WORD_BREAK } from "../reading.ts";
import { DASH, type Rule, sticky } from "../rule.ts";

const SIDES = table("N:北纬 S:南纬 E:东经 W:西经");
const SIXTIETHS = String.raw`\d{1,2}(?:\.\d{1,6})?`;

export const ANGLES: readonly Rule[] = [
  {
    pattern: sticky`(\d{1,3})[°度] ?(${SIXTIETHS})['′’](?: ?(${SIXTIETHS})(?:["″”]|''|′′))?`,
    read: ([, degrees, minutes, seconds]) =>
      `${cardinal(degrees!)}度${WORD_BREAK}${cardinal(minutes!)}分${seconds ? `${WORD_BREAK}${cardinal(seconds)}秒` : ""}`,
  },
  // 30°N
  {
    pattern: /(\d{1,3}(?:\.\d{1,8})?)° ?([NSEW])(?![A-Za-z])/y,
    read: ([, degrees, side], { before }) => `${/[经纬]/.test(before) ? "" : SIDES.get(side!)}${cardinal(degrees!)}度`,
  },
  // The dash between two of them
  { pattern: sticky`(?<=\d(?:['′’″”秒]{1,2}[NSEW]?|°[NSEW]))${DASH}(?=\d{1,3}(?:\.\d{1,6})?[°度])`, read: () => "到" },
];
