import {
  AMOUNT_COMES,
  AMOUNT_MAY_COME,
  AMOUNT_WENT,
  COUNT_COMES,
  NAMED_PLACE_FOLLOWS,
  OTHER_WORDS,
  RANKS,
} from "../cues/amounts.ts";
import { anyOf } from "../rule.ts";
import { CURRENCY_NAMES } from "./currencies.ts";

const CLASSIFIERS = `
  个 位 名 人 口 只 头 匹 条 尾 张 本 册 页 篇 首 部 集 卷 章 节 段 句 字 行 列 排 件 套 双 对 副 份 批 组 群 队 种
  类 样 项 款 门 台 辆 架 艘 座 栋 幢 间 所 家 户 处 层 扇 面 盏 把 支 枝 根 棵 株 朵 片 颗 粒 枚 滴 块 杯 瓶 碗 盘
  碟 盒 箱 袋 包 桶 罐 壶 勺 匙 锅 笼 串 束 堆 捆 瓣 顶 幅 封 则 道 题 笔 单 宗 起 例 票 股 手 次 回 遍 趟 场 局 轮
  圈 步 声 下 顿 餐 针 剂 站 球 分 倍 成 届 任 代 胜 负 平 败 连 金 银 铜 国 省 县 地 城 校 室 厅 卫 房 床 席 核 帧
  发 拍 招 尊 具 桌 车 船 格 挡 季 晚 夜 宿 大 小 汤匙 茶匙 点 载 侧 端 边 重 味 帖 贴 柄 管 筐 篮 盆 缸 沓 叠 摞
  幕 曲 堂 课时 栏 孔 眼 脚 拳 刀 枪 色 篓 桩 缕 丛 团 居室
  助攻 篮板 抢断 盖帽 封盖 失误 犯规 进球 失球 射门 射正 扑救 黄牌 红牌 安打
`;

const MEASURES = `
  年 天 周 岁 星期 礼拜 小时 钟头 分钟 秒 毫秒 微秒 纳秒 刻 周年 周岁 昼夜 米 公里 千米 厘米 公分 公尺 分米 毫米
  微米 纳米 奈米 里 海里 英里 英尺 英寸 英[呎吋] 尺 寸 丈 码 呎 吋 光年 平方 立方 平米 亩 公顷 英亩 坪 升 公升 毫升
  加仑 克 千克 毫克 微克 公克 公斤 斤 吨 公吨 磅 盎司 克拉 两 钱 度 摄氏度 华氏度 瓦 伏 安 毫安 赫兹 分贝 卡 焦 帕
  马力 像素 字节 比特 毛 角 美分 便士 积分 学分 工作日 方面 日[内游] 十 百 千 万 亿 兆
`;

/** The source of a pattern for a word that a number counts. */
export const MEASURE_WORD = anyOf(CLASSIFIERS + MEASURES + CURRENCY_NAMES);

const MEASURE_FOLLOWS = new RegExp(`^ ?(?:[多余几来]|${MEASURE_WORD})`);

/** Whether the text after a number says what it counts. */
export function isMeasured(after: string): boolean {
  return MEASURE_FOLLOWS.test(after) && !OTHER_WORDS.test(after);
}

/** An earlier or later item of a tally such as 3男2女. */
const TALLY_BEFORE = /\d(?![年月日号楼第或和与到至比]|.之)\p{sc=Han}{1,2}$/u;
const TALLY_AFTER = /^\p{sc=Han}{1,2}\d{1,2}\p{sc=Han}/u;

/** Whether a number counts the noun after it with no measure word between them, so that 2 is 两. */
export function isTally(before: string, after: string): boolean {
  if (!/^ ?[\p{sc=Han}A-Z]/u.test(after) || NAMED_PLACE_FOLLOWS.test(after) || RANKS.test(after)) return false;
  if (/^[A-Z](?![A-Za-z])/.test(after)) return false;
  return COUNT_COMES.test(before) || (TALLY_BEFORE.test(before) && after.length <= 2) || TALLY_AFTER.test(after);
}

/** Whether a 2 before this text is 两. */
export function isCounted(after: string): boolean {
  return isMeasured(after) && !RANKS.test(after);
}

/** Whether the words around a number show it to be an amount, and so neither a year nor a code. */
export function isAmount(before: string, after: string): boolean {
  return isMeasured(after) || AMOUNT_COMES.test(before) || AMOUNT_WENT.test(after);
}

/** The same, but satisfied with weaker signs, such as 是 or 有 before the number. */
export function mayBeAmount(before: string, after: string): boolean {
  return isAmount(before, after) || AMOUNT_MAY_COME.test(before);
}
