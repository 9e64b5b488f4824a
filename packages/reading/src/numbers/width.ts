import { fold } from "@yunlu/text";
import { isAmount, isMeasured, mayBeAmount } from "./data/measure-words.ts";

const FULL_WIDTH_SHIFT = 0xfee0;

const LOOKALIKES: Readonly<Record<string, string>> = {
  "\u3000": " ",
  "\u00a0": " ",
  "\u2009": " ",
  "\u202f": " ",
  "−": "-",
  "–": "-",
  "‐": "-",
  "‑": "-",
  "﹣": "-",
  "―": "—",
  "─": "—",
  "〜": "~",
  "∼": "~",
  "∶": ":",
  "︰": ":",
  "⁄": "/",
  "﹪": "%",
  "￥": "¥",
  "￡": "£",
  "￦": "₩",
  "•": "·",
  "・": "·",
  "‧": "·",
  µ: "μ",
  º: "°",
  "˚": "°",
  "\u2126": "Ω",
};

// A full-width comma separates clauses and list items, so it stays, except among full-width digits: １，２００.
const FOLDED = new RegExp(
  `[！-＋－-～${Object.keys(LOOKALIKES).join("")}]|(?<=[０-９])，(?=[０-９]{3}(?![０-９]))`,
  "g",
);

/** Older printing has a raised point for the decimal point: 14·1%. */
const RAISED_POINT = /(?<=\d)·(?=\d{1,4}[%‰万亿])/g;

const WIDE_THOUSANDS = /(?<![-\d.,第A-Za-z]|\d，)[1-9]\d{0,2}(?:，\d{3}){1,5}(?!，?\d)/g;
/** Enough context for any cue word. */
const CUE_LENGTH = 8;

/** Whether the commas of 3，250，000 separate thousands, and not the items of 100，200，300 or two clauses. */
function isOneNumber(number: string, before: string, after: string): boolean {
  const groups = number.split("，");
  if (groups.length > 2) return /，0/.test(number) || (groups[0]!.length < 3 && isAmount(before, after));
  return /，0/.test(number) || (groups[0]!.length < 3 && isMeasured(after) && mayBeAmount(before, ""));
}

function joinThousands(number: string, start: number, text: string): string {
  const end = start + number.length;
  const [before, after] = [text.slice(Math.max(0, start - CUE_LENGTH), start), text.slice(end, end + CUE_LENGTH)];
  return isOneNumber(number, before, after) ? number.replaceAll("，", ",") : number;
}

// Thousands separated by spaces: 1 200 and 250 000, but not the two numbers of "iPhone 15 128GB".
const SPACED = /(?<![\d.+:/-]|[\dA-Za-z] ?)(?:[1-9]\d?|[1-9]\d\d(?= 0))(?: \d{3}){1,5}(?! ?\d)/g;

const halfWidth = (one: string): string => LOOKALIKES[one] ?? String.fromCharCode(one.charCodeAt(0) - FULL_WIDTH_SHIFT);

/** The text that the rules match: simplified script, half-width forms, commas between thousands. No offset moves. */
export function foldForNumbers(text: string): string {
  return fold(text.replace(FOLDED, halfWidth))
    .replace(RAISED_POINT, ".")
    .replace(WIDE_THOUSANDS, joinThousands)
    .replace(SPACED, (number) => number.replaceAll(" ", ","));
}
