// Numbers that rank or name: 第2, 2楼, No.1, 3rd, 5#楼.
import { dictated, grouped, integer } from "../numerals.ts";
import type { Rule } from "../rule.ts";

// 第 also ranks the later numbers of 第1、2名.
const RANK_COMES = /(?:第(?:[\d、和与或到至]{1,12}[、和与或到至])?|分之|星期|礼拜|禮拜|排名|排行|地下) ?$/;
const PLACE_COMES = /(?:[在到于於至去住上楼樓座栋棟]|位于) ?$/;
const FLOOR_FOLLOWS = /^ ?[层層](?![楼樓高的纸皮])/;
// In an address or on a ticket, these name one of many: 3号楼2门, 5排2座.
const ADDRESS_COMES = /(?:\d ?(?:号楼|[号號栋棟幢排车区弄])|单元|小区|[路街巷村苑]) ?$/;
const ADDRESS_FOLLOWS = /^ ?(?:[栋棟幢门門室座排段组組层層]|车厢)/;
const NAMED_BY_NUMBER = /^ ?(?:[栋棟幢] ?\d|排 ?\d|车厢|车 ?\d|代(?![人表]))/;

/** Whether a number ranks or names though a measure word follows it, so that 2 is 二: 第2个, 住在2层. */
export function isRank(before: string, after: string): boolean {
  return (
    RANK_COMES.test(before) ||
    (PLACE_COMES.test(before) && FLOOR_FOLLOWS.test(after)) ||
    (ADDRESS_COMES.test(before) && ADDRESS_FOLLOWS.test(after)) ||
    NAMED_BY_NUMBER.test(after) ||
    // The minutes of 2点2分, and the day of 5月2日
    (/\d[点點时時]$/.test(before) && after.startsWith("分")) ||
    (/月 ?$/.test(before) && after.startsWith("日"))
  );
}

export const ORDINALS: readonly Rule[] = [
  // 第200名 is 第二百名, and 第01集 is 第一集.
  {
    pattern: /(?<=第 ?)\d{1,16}(?!\d|[.,]\d| ?[-~—])/y,
    read: ([number]) => integer(number!).replace(/^两百/, "二百"),
  },
  {
    pattern: /(?:N[Oo]\.|№) ?(\d{1,16})(?!\.?\d)/y,
    read: ([, number]) =>
      /^[1-9]\d{0,2}$/.test(number!) ? `第${integer(number!)}` : `编号${dictated(grouped(number!))}`,
  },
  { pattern: /(?<=排名|排行|位列)#(\d{1,6})(?!\.?\d)/y, read: ([, number]) => `第${integer(number!)}` },
  { pattern: /(\d{1,4})(?:st|nd|rd|th)(?![A-Za-z])/y, read: ([, number]) => `第${integer(number!)}` },
  { pattern: /(\d{1,3})#(?=[楼樓栋棟线線门汽柴油机电])/y, read: ([, number]) => `${integer(number!)}号` },
];
