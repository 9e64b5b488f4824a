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
/** What follows an amount, and no time or ratio. */
const MONEY = listed("元(?![旦宵]) 块 美元 欧元 港币 %");
const COUNTED = listed("[万亿人个件台名岁克斤吨天次票套张] 公[里斤] 千克 [毫微][克升] 小时 分钟 [a-zA-Z℃°]");

const AFTER_LABEL = new RegExp(`${LABELS}(?<!${NOT_LABELS}) ?$`);
/** `iPhone 15`, but not `at 8` or `vs 3`. */
const AFTER_NAME = /(?:[A-Z][A-Za-z]*|#) ?$/;
const CLOCK = /^(?:[01]?\d|2[0-4])[:：][0-5]\d(?!\d|\.\d)/;
const VALUE = raw`^\d[\d.,]* ?`;
const PRICE = new RegExp(VALUE + MONEY);
const AMOUNT = new RegExp(VALUE + COUNTED);
/** Letters before a time: 2025-03-18T14:30, UTC+8:00, PM3:00, 9am-10:30. */
const BEFORE_CLOCK = /(?:\dT|^(?:UTC|GMT)[+-]?|^[AP]M|^[ap]m|[-~–—/])\d\d?$/;

function endsLabel(before: string, head: string, colon: string, after: string): boolean {
  const wide = colon === "：";
  if (/[A-Za-z]/.test(head)) {
    if (BEFORE_CLOCK.test(head) && /^[0-5]\d(?!\d)/.test(after)) return false;
    // A host with its port, and a hardware address, stay whole: db1:5432, A0:1B:2C.
    if (/^[\dA-Fa-f]{1,4}:/.test(after)) return wide;
    return wide || /[A-Z]/.test(head) || PRICE.test(after);
  }
  if (!/^\d+(?:\.\d+)?$/.test(head)) return wide && /^\d{4}[-/.]\d+(?:[-/.]\d+)?$/.test(head); // 2025-03：120
  if (AFTER_LABEL.test(before) || PRICE.test(after)) return true;
  if (CLOCK.test(head + colon + after)) return false;
  if (AFTER_NAME.test(before)) return wide || /^\d{3}/.test(after);
  // A score has small numbers, and a scale starts with a 1.
  const isSmall = head.length <= 2 && /^\d\d?(?!\d)/.test(after);
  return /^(?:19|20)\d\d$/.test(head) ? wide : !isSmall && head !== "1" && AMOUNT.test(after);
}

/** Where the token from `start` to `end` really ends: at its first colon if that closes a label. */
export function labelEnd(text: string, start: number, end: number): number {
  const colon = start + text.slice(start, Math.min(end, start + 32)).search(/(?<=\d)[:：]\d/);
  if (colon < start) return end;
  const before = text.slice(Math.max(0, start - 12), start);
  return endsLabel(before, text.slice(start, colon), text[colon]!, text.slice(colon + 1, colon + 17)) ? colon : end;
}
