import { PHRASE_BREAK, PLAIN_ONE, WORD_BREAK } from "./reading.ts";

const DIGITS = `零${PLAIN_ONE}二三四五六七八九`;
const PLACES = ["", "十", "百", "千"];

/** 万亿 is the largest place in common use, so an integer has at most this many digits. */
export const MOST_DIGITS = 16;

/** The source of a pattern for a whole unsigned number: `12`, `1,200`, `3.14`. It never matches part of a run of digits. */
export const NUMBER = String.raw`(?:[1-9]\d{0,2}(?:,\d{3}){1,5}|\d{1,${MOST_DIGITS}})(?:\.\d+)?(?!\.?\d)`;

/** One syllable for each digit: 1987 is 一九八七. Other characters stay. */
export function digits(written: string): string {
  return written.replace(/\d/g, (digit) => DIGITS[Number(digit)]!);
}

/** As a number is dictated, with 幺 for 1: 110 is 幺幺零. */
export function dictated(written: string): string {
  return digits(written.replaceAll("1", "幺"));
}

/** Splits a long run of digits into groups of three or four, which a listener can write down. */
export function grouped(run: string, pause: string = PHRASE_BREAK): string {
  if (run.length <= 5) return run;
  // 6 is 3+3, 7 is 3+4, 9 is 3+3+3: as few threes as leave a multiple of four.
  const threes = 3 * ((4 - (run.length % 4)) % 4);
  return [...(run.slice(0, threes).match(/.{3}/g) ?? []), ...(run.slice(threes).match(/.{4}/g) ?? [])].join(pause);
}

/** A code as it is dictated, with a pause after each written group and inside long ones. */
export function sayCode(written: string): string {
  const groups = written.split(/[- ]/).map((run) => grouped(run));
  return dictated(groups.join(PHRASE_BREAK));
}

/** Up to four digits, of which the first is not 0. */
function belowTenThousand(written: string): string {
  let said = "";
  for (let index = 0; index < written.length; index++) {
    const digit = written[index]!;
    const place = written.length - 1 - index;
    if (digit === "0") continue;
    if (written[index - 1] === "0") said += "零";
    if (digit === "1" && place >= 2) said += "一";
    else if (digit === "2" && (place === 3 || (place === 2 && index === 0))) said += "两";
    else said += digits(digit);
    said += PLACES[place];
  }
  return said;
}

function positive(written: string): string {
  if (written.length <= 4) return belowTenThousand(written);
  const [place, width] = written.length > 8 ? ["亿", 8] : ["万", 4];
  const high = written.slice(0, -width);
  const low = written.slice(-width).replace(/^0+/, "");
  const head = high === "1" ? "一" : high === "2" ? "两" : positive(high);
  if (low === "") return head + place;
  const tail = (low.length < width ? "零" : "") + positive(low);
  // Each group of four digits is at least a word; where both sides are long, it is a phrase.
  return head + place + (head.length >= 3 && tail.length >= 7 ? PHRASE_BREAK : WORD_BREAK) + tail;
}

/** 10005 is 一万零五. An integer too long to have place names is read digit by digit. */
export function integer(written: string): string {
  const significant = written.replaceAll(",", "").replace(/^0+/, "");
  if (significant === "") return "零";
  if (significant.length > MOST_DIGITS) return digits(grouped(significant));
  const said = positive(significant);
  return said.startsWith(`${PLAIN_ONE}十`) ? said.slice(1) : said;
}

/** An integer or a decimal: 3.14 is 三点一四. */
export function cardinal(written: string): string {
  const [whole = "", fraction] = written.split(".");
  return fraction === undefined ? integer(whole) : `${integer(whole)}点${digits(grouped(fraction, WORD_BREAK))}`;
}

/** A number that counts something: 2 is 两, and 1 changes its tone with the next syllable. */
export function count(written: string): string {
  return written === "2" ? "两" : written === "1" ? "一" : cardinal(written);
}
