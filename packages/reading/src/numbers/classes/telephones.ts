// Telephone numbers, dictated with 幺 and split into their groups.
import { CALL_COMES, CALL_FOLLOWS, EMERGENCY, RESPONSE_FOLLOWS, SERVICE_COMES, SUM_COMES } from "../cues/telephones.ts";
import { isAmount, mayBeAmount } from "../data/measure-words.ts";
import { dictated, grouped } from "../numerals.ts";
import { PHRASE_BREAK } from "../reading.ts";
import { type Context, type Rule, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";

/** Numbers of public services: 110, 12306, 10086, 95588. */
const SERVICE = /^(?:11[0249]|12[02]|911|999|123\d\d|1008[56]|1001[05]|9[56]\d{3})$/;

const sayGroups = (...groups: (string | undefined)[]): string =>
  dictated(groups.flatMap((group) => (group ? [grouped(group)] : [])).join(PHRASE_BREAK));

const isCalled = ({ before, after }: Context): boolean => CALL_COMES.test(before) || CALL_FOLLOWS.test(after);
/** Only money and large units outweigh the shape of a telephone number: 拨打13800001234找人. */
const isSum = (after: string): boolean =>
  /^ ?(?:[多余]?[元块万亿个人次吨米件]|美元|公里|平方|%)/.test(after) && !after.startsWith("人工");

const COUNTRY = String.raw`(?:\(?\+(\d{1,3})\)?[- ]?|(0086|86)[- ])?`;
const EXTENSION = String.raw`(?:(?:-|转)(\d{1,5})(?![-\d]))?`;
const withCountry = (plus: string | undefined, said: string): string => (plus ? `加${said}` : said);

export const TELEPHONES: readonly Rule[] = [
  // 13800001234, +86 138-0000-1234, 138****1234
  {
    pattern: sticky`${COUNTRY}(1[3-9]\d)[- ]?(\d{4})[- ]?(\d{4})(?!\.?\d)`,
    read: ([, plus, country, ...groups], context) =>
      (isSum(context.after) || SUM_COMES.test(context.before)) && !isCalled(context)
        ? undefined
        : withCountry(plus, sayGroups(plus ?? country, ...groups)),
  },
  { pattern: /1[3-9]\d(?=[*xX×]{4}\d{4})|(?<=\d{3}[*xX×]{4,12})\d{3,4}(?!\d)/y, read: ([group]) => sayGroups(group) },
  // 010-64035547, (0571) 8888 6666, with an extension
  {
    pattern: sticky`(?:\((0\d{1,3})\) ?|(0(?:10|2\d|[3-9]\d\d))[-— ]?|(0\d{1,3})[-—])(\d{3,4})[- ]?(\d{4})(?!\d)${EXTENSION}`,
    read: ([, bracketed, area, other, first, second, extension]) =>
      sayGroups(bracketed ?? area ?? other, first, second) +
      (extension ? `${PHRASE_BREAK}转${dictated(extension)}` : ""),
  },
  // 400-820-8820
  {
    pattern: /([48]00)(?:-(\d{3,4})-(\d{3,4})|[- ]?(\d{3})[- ]?(\d{4}))(?!\.?\d)/y,
    read: ([whole, ...groups], context) =>
      isCalled(context) ||
      (!hasUnit(context.after) && (/[- ]/.test(whole!) || !mayBeAmount(context.before, context.after)))
        ? sayGroups(...groups)
        : undefined,
  },
  // +1 415 555 0100
  {
    pattern: /(?<![\d)] ?)\+(\d{1,3}(?:[- ]\d{1,8}){2,5}|\d{1,3}[- ]\d{7,11})(?!\d)/y,
    read: ([, number]) => (number!.length < 10 ? undefined : `加${sayGroups(...number!.split(/[- ]/))}`),
  },
  // Any other number that the words around it show to be one: 电话6403 5547, 快打119
  {
    pattern: /\d{3,12}(?:[- ]\d{3,8}){0,3}(?!\.?\d)/y,
    read: ([number], context) => {
      const { before, after } = context;
      const service = SERVICE.test(number!);
      const arrives = RESPONSE_FOLLOWS.test(after) && !mayBeAmount(before, "");
      if (service && (CALL_FOLLOWS.test(after) || arrives)) return sayGroups(number);
      if (isSum(after) || (hasUnit(after) && (number!.length < 5 || !isCalled(context)) && !/^[来求]/.test(after)))
        return undefined;
      // 手机3999 is a price, but 手机号3999 is not.
      const called = CALL_COMES.test(before) && (number!.length > 6 || !/(?:手机|联系)[是为 ]?$/.test(before));
      const known =
        service &&
        (SERVICE_COMES.test(before) ||
          (EMERGENCY.test(before + after) && !isAmount(before, after)) ||
          (/^1[02]\d{3}$/.test(number!) && !number!.endsWith("0") && !mayBeAmount(before, after)));
      const dialled = number!.length > 6 && (/(?:打|\d{7}[、/或])$/.test(before) || CALL_FOLLOWS.test(after));
      return called || known || dialled ? sayGroups(...number!.split(/[- ]/)) : undefined;
    },
  },
];
