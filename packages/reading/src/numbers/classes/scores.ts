// Scores and ratios: 3:2, 以2-1获胜, 16:9.
import { cardinal, digits, NUMBER } from "../numerals.ts";
import { type Context, holding, type Rule, startingWith, sticky } from "../rule.ts";
import { hasUnit } from "./quantities.ts";

const SCORE_COMES =
  /(?:比分|比[数數]|比例尺?|比率|比值|配比|[之宽高长女]比|战绩|戰績|战成|打成|大比分|总分|爆冷|扳成|改写为|半场|[首次末]局|[首次末]盘)[^\d]{0,6}(?:\d[\d:-]{2,6}[、和]){0,4}$/;
const SCORE_FOLLOWS = startingWith(`
  的?比[分例数] 的?[战戰][胜勝平绩] [获獲取险險完大小力][胜勝克] [击擊打][败敗平] 不[敌敵] [惜惨完告][败敗负] [负負][于於] [输輸]给 [领領]先 落[后後] 淘汰 横扫
  逆转 绝杀 [逼踢追扳]平 [胜勝赢贏] 拿下 力压 的?屏 的?画幅 稀释 混合 兑
`);
const GAME = holding("队 隊 赛 賽 球 局 盘 主场 客场");
const LABEL_COMES = /(?:[A-Za-z] ?|[第例题題图圖表]|步骤|方案|选项|问题|方法)$/;

/** Whether the words around two numbers show them to be a score or a ratio. */
export function isScore({ before, after }: Context): boolean {
  return SCORE_COMES.test(before) || SCORE_FOLLOWS.test(after) || (/以 ?$/.test(before) && GAME.test(before + after));
}

/** Whether a colon follows a label that ends in a digit: 例1：3个, iPhone 15：5999元. */
export function isLabel({ before, after, written }: Context): boolean {
  return (LABEL_COMES.test(before) && written.includes("：")) || (/：|: /.test(written) && hasUnit(after));
}

const sayRatio = (written: string): string =>
  written
    .split(/ ?[-:/—] ?/)
    .map(cardinal)
    .join("比");

export const SCORES: readonly Rule[] = [
  {
    pattern: sticky`${NUMBER}(?:(?::| : )${NUMBER}){1,5}`,
    read: ([ratio], context) => (isScore(context) || !isLabel(context) ? sayRatio(ratio!) : undefined),
  },
  // 4-4-2阵型
  { pattern: /\d(?:-\d){2,4}(?= ?的?[阵陣])/y, read: ([formation]) => digits(formation!.replaceAll("-", "")) },
  // A range rises, so 3-1 and 0-0 are scores even with no word to say so.
  {
    pattern: /(?<![-/])(\d{1,3})( ?[-—] ?|\/)(\d{1,3})(?![-./]?\d|%)/y,
    read: ([score, first, sign, second], context) => {
      const { before, after } = context;
      if (sign === "/") return /比分/.test(before) ? sayRatio(score!) : undefined;
      if (SCORE_FOLLOWS.test(after)) return /^ ?的?比例/.test(after) ? undefined : sayRatio(score!);
      if (hasUnit(after) || /^ ?[号號室楼月日]/.test(after) || LABEL_COMES.test(before)) return undefined;
      const named = isScore(context) && !/比[例率值]/.test(before);
      return named || (Number(first) >= Number(second) && Number(first) < 160 && !/^0\d/.test(second!))
        ? sayRatio(score!)
        : undefined;
    },
  },
];
