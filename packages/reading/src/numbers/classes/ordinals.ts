// Numbers that rank or name: 第2, 2楼, No.1, 3rd, 5#楼.
import {
  ADDRESS_COMES,
  ADDRESS_FOLLOWS,
  FLOOR_FOLLOWS,
  NAMED_BY_NUMBER,
  PLACE_COMES,
  RANK_COMES,
} from "../cues/ordinals.ts";
import { dictated, grouped, integer } from "../numerals.ts";
import type { Rule } from "../rule.ts";

/** Whether a number ranks or names though a measure word follows it, so that 2 is 二: 第2个, 住在2层. */
export function isRank(before: string, after: string): boolean {
  return (
    RANK_COMES.test(before) ||
    (PLACE_COMES.test(before) && FLOOR_FOLLOWS.test(after)) ||
    (ADDRESS_COMES.test(before) && ADDRESS_FOLLOWS.test(after)) ||
    NAMED_BY_NUMBER.test(after) ||
    // The minutes of 2点2分, and the day of 5月2日
    (/\d[点时]$/.test(before) && after.startsWith("分")) ||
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
  { pattern: /(\d{1,3})#(?=[楼栋线门汽柴油机电])/y, read: ([, number]) => `${integer(number!)}号` },
];
