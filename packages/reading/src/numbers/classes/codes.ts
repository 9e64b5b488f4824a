// Numbers that identify and do not count: 验证码8013, 302室, G1372, 波音737, 007.
import {
  CHANGE_COMES,
  CODE_COMES,
  CODE_FOLLOWS,
  MEASUREMENT_COMES,
  METHOD_FOLLOWS,
  MODEL_COMES,
  PART_COMES,
  ROOM_COMES,
  SERVICE_RUN_FOLLOWS,
  TEST_RESULT,
} from "../cues/codes.ts";
import { isAmount, isMeasured, mayBeAmount } from "../data/measure-words.ts";
import { cardinal, dictated, digits, grouped, integer, MOST_DIGITS, sayCode } from "../numerals.ts";
import { PLAIN_ONE } from "../reading.ts";
import { type Context, type Rule, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";

/** Round numbers are amounts far more often than codes: 12500, 1234000. */
const ROUND = /^\d{3}00$|000$/;
/** Names that everyone says digit by digit. */
const ALWAYS_NAMES = /^(?:985|211|996)$/;
const OFTEN_NAMES = /^(?:618|520|1314|404|666|2333?|7[3-8]7|[345]0[69]0)$/;

/** A number in a name: A4 and F-22 as amounts, A380 digit by digit, A100 as an amount again. */
function sayInName(number: string): string {
  if (number.includes(".")) return cardinal(number);
  if (/^(?:19[5-9]\d|20(?!00)\d\d)$/.test(number)) return digits(number);
  return /^(?:[1-9]\d?|[1-9]0{2,3})$/.test(number) ? integer(number) : sayCode(number);
}

function readAfterLetters([number]: readonly string[], { before, after }: Context): string | undefined {
  // A train, a flight or a number plate
  if (SERVICE_RUN_FOLLOWS.test(after) || /\p{sc=Han}[A-Z][· ]$/u.test(before)) {
    return number!.length > 2 && !number!.includes(".") ? sayCode(number!) : sayInName(number!);
  }
  if (MEASUREMENT_COMES.test(before) || (TEST_RESULT.test(before + after) && /[A-Z]{3} ?$/.test(before)))
    return undefined;
  const joined = !before.endsWith(" ");
  const measured = joined
    ? /^(?:[多余]?[万亿元%‰℃°]|[微毫]克|美元|BP|bp|个?基点)/.test(after)
    : hasUnit(after) || /^ ?[-~:/月日]/.test(after);
  // The size of a model: PaLM 540B
  if (!joined && /^[BM](?![A-Za-z])/.test(after)) return undefined;
  // The second amount of 1h30min or 5V2A
  if (/\d[A-Za-z]{1,3}$/.test(before) && /^[A-Za-z]/.test(after) && hasUnit(after)) return undefined;
  // GDP1234亿 and USB2个 are amounts.
  if (measured || (joined && /[A-Za-z]{3}$/.test(before) && /^[个年月日人名款项位倍]/.test(after))) return undefined;

  return joined || /^\d{3,5}$/.test(number!) ? sayInName(number!) : undefined;
}

/** Codes that the words around them name as such. They outrank dates and ranges. */
export const NAMED_CODES: readonly Rule[] = [
  // An identity card: place, date of birth, serial
  {
    pattern: /(\d{6})((?:19|20)\d\d)([01]\d[0-3]\d)(\d{4}|\d{3}(?=[Xx]))(?!\d)/y,
    read: ([, ...groups]) => sayCode(groups.join(" ")),
  },
  // 6222 0212 3456 7890
  {
    pattern: /\d{4}(?: \d{4}){3}(?: \d{1,4})?(?!\d)/y,
    read: ([number], { after }) => (hasUnit(after) ? undefined : sayCode(number!)),
  },
  {
    pattern: /\d{2,40}(?:-\d{1,20}){0,6}(?: \d{3,6}(?!\d)){0,5}(?!\.?\d|:\d)/y,
    read: ([number], { before, after }) => {
      if (!CODE_COMES.test(before) || /^ ?[年月]/.test(after) || /门牌号?$/.test(before)) return undefined;
      // 账户2000 is a balance, but 账号2000 is a code.
      if (ROUND.test(number!) && number!.length < 8 && /[户票卡单]$/.test(before)) return undefined;
      if (hasUnit(after) && (number!.length < 5 || /^ ?[多余元万亿个人股]/.test(after))) return undefined;
      return /^[1-9]\d(?:-\d\d)?$/.test(number!) && !/(?:尾号|码)\D{0,3}$/.test(before) ? undefined : sayCode(number!);
    },
  },
];

export const CODES: readonly Rule[] = [
  // The hyphen of F-22 or 歼-20 is not said.
  {
    pattern:
      /(?<=[A-Z]|[A-Z][a-z]{2,12}|[歼运轰直图苏]|米格|伊尔|东风|红旗|鹰击|霹雳)-(\d{1,4}(?:\.\d{1,2})?)(?![.,]?\d|-(?![\d.]{1,8}[A-Za-z])\d)/y,
    read: ([, number], { after }) => (/^ ?(?:[%℃°度元万亿]|dB)/.test(after) ? undefined : sayInName(number!)),
  },
  // Nor is the second one of Llama-2-7B or i7-13700K, but a space keeps the two numbers apart.
  {
    pattern: /(?<=[A-Za-z]-?\d{1,2}(?:\.\d)?)-(\d{1,5}(?:\.\d)?)(?=([A-Z]|b(?![a-z])))/y,
    read: ([, number, letter]) => ` ${/[BbM]/.test(letter!) ? cardinal(number!) : sayInName(number!)}`,
  },
  // The series of 747-400
  {
    pattern: /(?<=(?<!\d)7\d7)-([1-9]00)(?![.\d])/y,
    read: ([, series], { after }) => (hasUnit(after) ? undefined : `杠${integer(series!)}`),
  },
  // H.264, localhost:3000
  { pattern: /(?<=(?<![A-Za-z])[HGX])\.(\d{3})(?!\.?\d)/y, read: ([, number]) => `点${digits(number!)}` },
  { pattern: /(?<=localhost:|[a-z]\.(?:com|cn|net|org|io):)\d{2,5}(?!\d)/y, read: ([port]) => sayCode(port!) },
  // Isotopes: 铀-235, 碳-14
  {
    pattern: /(?<=[铀钚钸碳碘铯钴锶氦镭钋氡钍钾氮氟锝镅铱])[-—]([1-9]\d{0,2})(?![.,-]?\d)/y,
    read: ([, number], { after }) =>
      /^ ?[%℃元]/.test(after) ? undefined : sayInName(number!).replaceAll("幺", PLAIN_ONE),
  },
  // After letters: G1372, iPhone 15, COVID-19, 京A·12345
  {
    pattern: /(?<=[A-Za-z][- ·]?)(?<!\d ?[xX] ?)\d{1,40}(?:\.\d{1,8})?(?![.,]?\d)/y,
    read: readAfterLetters,
  },
  // 302室, 1080P, 985高校, 波音737, 302路
  {
    pattern: /\d{3,8}(?![.,]?\d)/y,
    read: ([number], { before, after }) => {
      if (CODE_FOLLOWS.test(after.replace(/^\/\d+/, "")) && !/[有共约近了]$/.test(before))
        return /^[1-9]0+$/.test(number!) ? undefined : sayCode(number!);
      if (/^["”]?号/.test(after)) return number!.length > 4 ? sayCode(number!) : undefined;
      if (/^路(?![程段口])/.test(after) || ROOM_COMES.test(before))
        return hasUnit(after) ? undefined : sayInName(number!);
      if (/^[Pp](?![A-Za-z])/.test(after)) return digits(number!);
      if (MODEL_COMES.test(before))
        return /^ ?(?:[多余万元架台辆块部家名人个]|[公美欧])/.test(after) ? undefined : sayInName(number!);
      if (!/\p{sc=Han}/u.test(before + after) || hasUnit(after)) return undefined;
      const known = ALWAYS_NAMES.test(number!)
        ? !/[共约价费]/.test(before)
        : OFTEN_NAMES.test(number!) && !mayBeAmount(before, after);
      return known ? sayCode(number!) : undefined;
    },
  },
  // Parts joined by hyphens: 3-2-501, 图3-2, 978-7-111-12345-6
  {
    pattern: /\d{1,12}(?:-\d{1,12}){1,8}(?!\.?\d)/y,
    read: ([number], { before, after }) => {
      const parts = number!.split("-");
      if (parts.every((part) => part.length === 1) && parts.length > 2 && METHOD_FOLLOWS.test(after))
        return digits(parts.join(""));
      const falls = parts.length === 2 && Number(parts[0]) >= Number(parts[1]) && !hasUnit(after);
      const named =
        ((PART_COMES.test(before) || CODE_COMES.test(before)) && !isMeasured(after)) || after.startsWith("室");
      if (parts.length === 2 && !falls && !named && !parts.some((part) => /^0\d\d/.test(part))) return undefined;
      return parts.every((part) => part.length <= 4) && number!.length <= 10
        ? parts.map(sayInName).join("杠")
        : sayCode(number!);
    },
  },
];

/** Five or more digits that are not round, with no unit and no word that shows an amount, are a code. */
export const UNCUED_CODES: readonly Rule[] = [
  {
    pattern: sticky`(?<![\d.]|\d ?[-~—/到至] ?)[1-9]\d{4,39}(?![.,]?\d| ?[-~—/到至] ?\d|[/^])`,
    read: ([number], { before, after }) => {
      const amount = hasUnit(after) || isAmount(before, after) || CHANGE_COMES.test(before);
      return amount || ROUND.test(number!) ? undefined : sayCode(number!);
    },
  },
];

/** What no other rule has read. Together these match any run of digits. */
export const BARE_DIGITS: readonly Rule[] = [
  {
    pattern: sticky`(?:[1-9]\d{0,${String(MOST_DIGITS - 1)}}|0)(?:\.\d+)?(?!\d)`,
    read: ([number]) => cardinal(number!),
  },
  {
    pattern: /(\d+)(?:\.(\d+))?/y,
    read: ([, whole, fraction]) => {
      const said = (whole!.startsWith("0") && whole!.length > 2 ? dictated : digits)(grouped(whole!));
      return fraction === undefined ? said : `${said}点${digits(grouped(fraction))}`;
    },
  },
];
