// Amounts with their signs, currencies and units, alone or as a range: -8℃, $1.5万, 10%-15%, 3~5天.
import type { Cue } from "../cue.ts";
import {
  COURSE,
  CURRENT,
  DURATION,
  ENERGY,
  FORCE,
  GENETICS,
  MONEY_FOLLOWS,
  NETWORK_FOLLOWS,
  NOT_WEATHER,
  POWER,
  SIGN_COMES,
  WEALTH,
  WEATHER,
} from "../cues/amounts.ts";
import { CURRENCIES } from "../data/currencies.ts";
import { isCounted, isMeasured, isTally, MEASURE_WORD } from "../data/measure-words.ts";
import { DIVISORS, PROPORTIONS, symbolsOf, UNITS } from "../data/units.ts";
import { cardinal, count, digits, NUMBER } from "../numerals.ts";
import { WORD_BREAK } from "../reading.ts";
import { type Context, DASH, type Rule, sticky } from "../rule.ts";
import { isRank } from "./ordinals.ts";

const CURRENCY = symbolsOf(CURRENCIES);
const SCALE = "[多余]?(?:[十百千]?万?亿|[十百千]?万|[百千](?![克米瓦卡焦帕伏赫分]))[多余]?|[多余]";
// A digit may follow a unit only as the start of the next amount (1h30min, 5V2A), not inside a name (5v5, 3m2x).
const SYMBOL = String.raw`${symbolsOf(UNITS, CURRENCIES)}(?:/ ?${symbolsOf(UNITS, DIVISORS)}){0,2}`;
const UNIT = String.raw`[%‰‱]|${SYMBOL}(?![A-Za-z])(?!\d{1,4}(?![\dA-Za-z.]))`;
/** Groups: sign, currency, number, scale before a unit, unit, scale after a currency. Any other scale stays text. */
const AMOUNT = String.raw`([-+±]|\+/-)?(?:(${CURRENCY}) ?)?(${NUMBER})(?:(${SCALE})?(?: ?(${UNIT}))|(?<=${CURRENCY} ?[\d,.]{1,24})(${SCALE}))?`;
const GROUPS = 6;

interface Amount {
  readonly sign: string;
  readonly currency: string;
  readonly number: string;
  readonly scale: string;
  readonly unit: string;
}

function amountAt(match: readonly string[], first: number): Amount {
  const [sign = "", currency = "", number = "", scale, unit = "", moneyScale] = match.slice(first, first + GROUPS);
  return { sign, currency, number, scale: scale ?? moneyScale ?? "", unit };
}

const UNIT_FOLLOWS = new RegExp(`^ ?(?:${UNIT})`);

/** Whether a unit's symbol or a measure word comes next. */
export function hasUnit(after: string): boolean {
  return UNIT_FOLLOWS.test(after) || isMeasured(after);
}

const DEGREES_FOLLOW = /^(?:[到至]-?\d{1,3})? ?(?:(?:[摄华]氏)?度|℃|°C)/;
/** The rest of a list or range, which shares the measure word at its end: the 2 of 2到3天. */
const REST_OF_RANGE = /^ ?(?:[到至或]|或者|、(?=3\D))\d{1,8}(?:\.\d{1,4})?/;

/** A hyphen is a minus unless it joins a name to its number: 歼-20, COVID-19. */
function isSign({ sign, number, unit }: Amount, { before, after }: Context): boolean {
  if (/[-+\d%)′″²³]$|\d['’”]$/.test(before) || /^:\d\d/.test(after)) return false;
  if (/[A-Za-z]$/.test(before)) return sign === "±" || (unit !== "" && /^[%℃°]/.test(unit));
  if (sign !== "-" || !/\p{sc=Han}$/u.test(before)) return true;
  if (unit !== "" || number.includes(".") || SIGN_COMES.test(before)) return true;
  return DEGREES_FOLLOW.test(after) || MONEY_FOLLOWS.test(after) || /^[万亿分层楼]/.test(after);
}

/** Letters that are more often part of a name (5A景区, 3N) than a unit, and what the clause must speak of. */
const AMBIGUOUS_UNITS: Readonly<Record<string, Cue>> = { A: CURRENT, N: FORCE, J: ENERGY, w: POWER, d: COURSE };

/** The name of a unit; undefined where its letters are part of a name. */
function unitName({ unit, number }: Amount, { before, after }: Context): string | undefined {
  if (unit === "") return "";
  if (unit === "bp" && GENETICS.test(before + after)) return unit;
  if (/^[A-Za-z]$/.test(unit)) {
    if (/[a-z] ?$/i.test(before) && unit === "s") return undefined;
    if (unit === "g" && /^[2-6]$/.test(number) && NETWORK_FOLLOWS.test(after)) return undefined;
    const power = POWER.test(before + after);
    if (unit === "w" && !power) return "万";
    if (unit === "W" && !power && WEALTH.test(before + after)) return "万";
    if (AMBIGUOUS_UNITS[unit]?.test(before + after) === false || after.startsWith("级")) return undefined;
  }
  if (UNITS.get(unit) === "摄氏度" && /摄氏(?:零下)?$/.test(before)) return "度";
  const nameOf = (symbol: string): string | undefined =>
    UNITS.get(symbol) ?? CURRENCIES.get(symbol) ?? DIVISORS.get(symbol);
  return nameOf(unit) ?? unit.split(/\/ ?/).map(nameOf).join(`${WORD_BREAK}每`);
}

function signName({ sign }: Amount, name: string, { before, after }: Context): string {
  if (sign === "") return "";
  if (sign === "+") return "正";
  if (sign !== "-") return "正负";
  const weather = name === "度" ? WEATHER.test(before) : DEGREES_FOLLOW.test(after) && !NOT_WEATHER.test(before);
  if (!weather && !name.endsWith("氏度")) return "负";
  return before.endsWith("零下") ? "" : "零下";
}

/** Says one end of a range. `shared` is the end whose unit it goes by; the unit is said only where it is written. */
function say(amount: Amount, shared: Amount, context: Context, last: boolean): string | undefined {
  const { before, after } = context;
  const proportion = PROPORTIONS.get(shared.unit);
  if (proportion) return signName(amount, "", context) + proportion + cardinal(amount.number) + amount.scale;

  const unit = unitName(shared, context);
  if (unit === undefined) return undefined;
  const currency = CURRENCIES.get(amount.currency || shared.currency) ?? "";
  // $5-10M is not five to ten dollars and an M.
  if (currency !== "" && /^[A-Za-z]/.test(after)) return undefined;
  const money = currency !== "" || CURRENCIES.has(shared.unit) || MONEY_FOLLOWS.test(after);
  const number = money && amount.number.includes(".") ? amount.number.replace(/\.?0{1,8}$/, "") : amount.number;

  const named = currency !== "" || unit !== "" || shared.scale !== "";
  const rest = after.replace(REST_OF_RANGE, "");
  const counted =
    (named || isCounted(rest) || isTally(before, rest) || UNIT_FOLLOWS.test(rest)) && !isRank(before, rest);
  const negative = amount.sign === "-" && !named;
  const said = counted && !negative && !/^[°℃℉]/.test(shared.unit) ? count(number) : cardinal(number);

  const ownUnit = amount.unit === "" ? "" : unit;
  const ownCurrency = last && ownUnit === "" && !MONEY_FOLLOWS.test(after) ? currency : "";
  return signName(amount, unit, context) + said + amount.scale + ownUnit + ownCurrency;
}

function readAmount(match: readonly string[], context: Context): string | undefined {
  const amount = amountAt(match, 1);
  if (amount.sign !== "" && !isSign(amount, context)) return undefined;
  if (/^0\d/.test(amount.number) && amount.unit === "" && amount.currency === "") return undefined;
  return say(amount, amount, context, true);
}

function readRange(match: readonly string[], context: Context): string | undefined {
  const [from, to] = [amountAt(match, 1), amountAt(match, 1 + GROUPS)];
  if (from.sign !== "" && !isSign(from, context)) return undefined;
  // The -1 of cm-1 is a power.
  if (/[a-z]$/i.test(from.unit) && to.unit === "" && /^[1-3]$/.test(to.number)) return undefined;
  const shared = { ...to, currency: to.currency || from.currency };
  const first = say(from, from.unit === "" ? shared : from, context, false);
  const second = say(to, shared, context, true);
  return first && second && `${first}${WORD_BREAK}到${second}`;
}

const SAME_MEASURE = new RegExp(String.raw`\d[多余]? ?(${MEASURE_WORD}|[楼级号月折])\p{sc=Han}?$`, "u");
const NEXT_MEASURE = /^[\d.,]+[多余]? ?(.)/;

export const QUANTITIES: readonly Rule[] = [
  // 3~5天, -5℃~3℃, $5-10
  { pattern: sticky`${AMOUNT}${DASH}${AMOUNT}`, read: readRange },
  // 4-5A景区: the letter is no unit here, but the dash still makes a range.
  {
    pattern: sticky`(${NUMBER})${DASH}(${NUMBER})(?= ?[A-Za-z])`,
    read: ([, from, to]) =>
      Number(from) < Number(to) ? `${cardinal(from!)}${WORD_BREAK}到${cardinal(to!)}` : undefined,
  },
  // 10到15%: the sign at the end is said first.
  {
    pattern: sticky`(${NUMBER})([到至])(${NUMBER})([%‰])`,
    read: ([, from, word, to, sign]) => `${PROPORTIONS.get(sign!)}${cardinal(from!)}${word}${cardinal(to!)}`,
  },
  // The dash of 5元-10元 and of 12小时-3天
  {
    pattern: sticky`${DASH}(?=-?\d)`,
    read: ([dash], { before, after }) => {
      const measure = SAME_MEASURE.exec(before)?.[1];
      if (measure === undefined) return undefined;
      const next = NEXT_MEASURE.exec(after)?.[1] ?? "";
      if (DURATION.test(measure) && DURATION.test(after.replace(/^[\d.]+ ?个?/, ""))) return "到";
      return dash!.includes("~") || measure[0] === next || /^[千万亿]$/.test(next) ? "到" : undefined;
    },
  },
  // The dash of 15k-25k, and of 1小时30分-2小时, where the second end starts with the unit that the first one did
  {
    pattern: sticky`(?<=\d([A-Za-z]{1,3}))${DASH}(?=[\d.]{1,8}\1(?![A-Za-z]))|(?<=\d(\p{sc=Han}{1,2})(?:半|\d{1,2}\p{sc=Han}{0,2}))${DASH}(?=\d{1,4}\2)`,
    read: () => "到",
  },
  // ~100元. After a word, the sign is more often a friendly tone: 好的~3天后见.
  { pattern: /(?<=[(:为是])~(?=[¥$]?\d)/y, read: () => "约" },
  // A height: 1米75
  { pattern: /(?<=(?<!\d)[12一两]米)\d\d(?![\d.]| ?(?:厘米|公分|cm))/y, read: ([rest]) => digits(rest!) },
  // 3%+, 60岁+
  { pattern: /(?<=\d[%岁元年倍分])\+(?![-+\d(A-Za-z\p{sc=Han}]| \S)/uy, read: () => "以上" },
  // 500+, 10万+
  {
    pattern: /(\d{1,8})([万亿w]?)\+(?![+\d(A-Za-z]| \d)/y,
    read: ([, number, scale], { before }) => {
      if (/[A-Za-z] ?$/.test(before)) return undefined;
      if (scale) return `${count(number!)}${scale === "亿" ? "亿" : "万"}多`;
      return cardinal(number!) + (number!.endsWith("0") ? "多" : "加");
    },
  },
  { pattern: sticky`${AMOUNT}`, read: readAmount },
  // The slashes of 5元/斤 and 50元/人/天
  {
    pattern: sticky`(?<=\d[多余]? ?(?:\p{sc=Han}{1,4}|[A-Za-z]{1,4})(?:/\p{sc=Han}{1,2})?|[¥$€£][\d.,]{1,12}|\^\d{1,2}|[⁰¹²³⁴-⁹]|\d(?=/[人位晚斤月年天份件个次]))/(?:(${symbolsOf(UNITS, DIVISORS)})(?![A-Za-z])|(?=${MEASURE_WORD}|[月日时期课]))`,
    read: ([, symbol]) => `每${symbol ? (UNITS.get(symbol) ?? DIVISORS.get(symbol)) : ""}`,
  },
  // .22口径
  {
    pattern: /(?<=^|[\s\p{sc=Han}(])\.(\d{1,6})(?=口径|口径|英寸)/uy,
    read: ([, fraction]) => `点${digits(fraction!)}`,
  },
  // .5秒, 涨了.8%. After a word, the point may as well end a sentence.
  {
    pattern: /(?<=^|[\s(:=，。!?;]|\p{sc=Han}(?=\.\d{1,6}%))(-?)\.(\d{1,6})(?![.\d])(%?)/uy,
    read: ([, minus, fraction, percent]) => `${minus ? "负" : ""}${percent ? "百分之" : ""}零点${digits(fraction!)}`,
  },
];
