import { COMMON_HAN } from "@yunlu/core";
import { listed, raw } from "./patterns.ts";

// A colon between digits is part of a time, a score or a ratio (14:30, 3：2), or else it ends a label (PM2.5：38).

/** Words that a number turns into a label: 方案1：30天. */
const LABELS = listed(
  "方案 选项 套餐 步骤 问题 例题 示例 案例 任务 阶段 级别 等级 版本 型号 编号 序号 规则 条件 方法 方式 原因 建议 技巧",
  "附件 附录 附表 房间 楼层 通道 线路 产品 商品 项目 样本 样品 实验 指标 参数 电话 手机 热线 地址 选手 用户 答案 结果",
  "第 图 表 例 题 注 组",
);
/** Words that look as if they ended in a label, and are followed by a time or a score. */
const NOT_LABELS = listed("代表 时刻表 时间表 手表 钟表 地图 比例图 比例 小组 比赛结果 最终结果");
/** Words that a score, a ratio or a time follows: 以3：2, 比例为1：100万. */
const RATIO_LEADS = listed("比分 比例 比率 比值 之比 配比 比例尺 按照 [以按为是成到至达约于从]");
/** Latin words that are no name, and are followed by a time or a score. */
const NOT_NAMES = listed("[AP]M UTC GMT CST VS At From Mon Tue Wed Thu Fri Sat Sun");

/** What follows an amount, and never a time or a ratio. */
const MONEY = listed("元(?![旦宵]) 块 美元 欧元 港币 %");
/** Units that start no word, so that a time is not followed by them either. */
const MEASURED = listed(
  "[万亿](?:多|余)?[元人个件台条次]",
  "公[里斤顷] 千[克米瓦] [毫微厘][克升米安] 平方 英寸 小时 分钟 个月",
  "[KMGT]B k?g km ml ppm mAh [℃°]",
);
/** Units that may also start the word after a time: 8：30人们, 6：00天亮. */
const COUNTED = listed(
  "[万亿人个位名户家岁]",
  "[件台套张条份箱包瓶袋盒本册篇页行项例起架辆艘间座层只头棵颗枚核]",
  "[克斤吨米升度瓦寸天周年秒点期次场票倍折星] [a-zA-Z]",
);

const AFTER_LABEL = new RegExp(`${LABELS}(?<!${NOT_LABELS}) ?$`);
const AFTER_RATIO_LEAD = new RegExp(`${RATIO_LEADS} ?$`);
/** `iPhone 15`, but not `at 8` or `VS 3`. */
const AFTER_NAME = new RegExp(raw`(?:[A-Z][A-Za-z]*|#)(?<!\b${NOT_NAMES}) ?$`);
const CLOCK = /^(?:[01]?\d|2[0-4])[:：][0-5]\d(?!\d|\.\d)/;
const VALUE = raw`^\d[\d.,]* ?`;
const PRICE = new RegExp(VALUE + MONEY);
const MEASUREMENT = new RegExp(VALUE + MEASURED);
const AMOUNT = new RegExp(`${VALUE}(?![AaPp]\\.?[Mm]\\b)${COUNTED}`);
/** An amount whose unit ends the clause. */
const LAST_AMOUNT = new RegExp(`${VALUE}(?![点a-zA-Z])${COUNTED}[，。、；,;]`);
/** Letters before a time: 2025-03-18T14:30, UTC+8:00, PM3:00, 9am-10:30. */
const BEFORE_CLOCK = /(?:\dT|^(?:UTC|GMT)[+-]?|^[AP]M|^[ap]m|(?:\d|[AaPp][Mm])[-~–—/])\d\d?$/;

/** A colon after letters and digits, as in CO2：420. */
function endsName(head: string, wide: boolean, after: string): boolean {
  const isDust = head === "PM10" && (wide || MEASUREMENT.test(after));
  if (!isDust && BEFORE_CLOCK.test(head) && /^[0-5]\d(?!\d)/.test(after)) return false;
  // A host with its port, and a hardware address, stay whole: db1:5432, A0:1B:2C.
  if (/^[\dA-Fa-f]{1,4}:/.test(after)) return wide;
  return wide || /[A-Z]/.test(head) || PRICE.test(after);
}

const SCALE = new RegExp(String.raw`^\d+(?:万|\D?$|[^${COMMON_HAN}])`);

function endsLabel(before: string, head: string, colon: string, after: string): boolean {
  const wide = colon === "：";
  if (/[A-Za-z]/.test(head)) return endsName(head, wide, after);
  if (!/^\d+(?:\.\d+)?$/.test(head)) return wide && /^\d{4}[-/.]\d+(?:[-/.]\d+)?$|^\d+(?:\.\d+){2,}$/.test(head); // 2025-03：120
  if (AFTER_LABEL.test(before) || PRICE.test(after)) return true;
  if (AFTER_RATIO_LEAD.test(before)) return false;
  if (MEASUREMENT.test(after) || LAST_AMOUNT.test(after)) return true;
  const isNamed = AFTER_NAME.test(before);
  if (CLOCK.test(head + colon + after)) return isNamed && wide && AMOUNT.test(after);
  if (isNamed) return wide || /^\d{3}/.test(after);
  if (/^(?:19|20)\d\d$/.test(head)) return wide;
  // A scale starts with a 1, and a score has numbers of at most three digits.
  if (head === "1" && SCALE.test(after)) return false;
  const isSmall = head.length <= 2 && /^\d\d?(?!\d)/.test(after);
  return AMOUNT.test(after) ? wide || !isSmall : wide && head !== "1" && /^\d{4}/.test(after);
}

/** Where the token from `start` to `end` really ends: at its first colon if that closes a label. */
export function labelEnd(text: string, start: number, end: number): number {
  const colon = start + text.slice(start, Math.min(end, start + 32)).search(/(?<=\d)[:：]\d/);
  if (colon < start) return end;
  const before = text.slice(Math.max(0, start - 12), start);
  return endsLabel(before, text.slice(start, colon), text[colon]!, text.slice(colon + 1, colon + 17)) ? colon : end;
}
