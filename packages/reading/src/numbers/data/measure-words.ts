import { anyOf, endingIn, startingWith } from "../rule.ts";
import { CURRENCY_NAMES } from "./currencies.ts";

const CLASSIFIERS = `
  个 位 名 人 口 只 头 匹 条 尾 张 本 册 页 篇 首 部 集 卷 章 节 段 句 字 行 列 排 件 套 双 对 副 份 批 组 群 队 种 类 样 项 款 门
  台 辆 架 艘 列 座 栋 幢 间 所 家 户 处 层 扇 面 盏 把 支 枝 根 棵 株 朵 片 颗 粒 枚 滴 块 杯 瓶 碗 盘 碟 盒 箱 袋 包 桶 罐 壶 勺 匙
  锅 笼 串 束 堆 捆 瓣 顶 幅 封 则 道 题 笔 单 宗 起 例 票 股 手 次 回 遍 趟 场 局 轮 圈 步 声 下 顿 餐 针 剂 站 球 分 倍 成 届 任 代
  胜 负 平 败 连 金 银 铜 国 省 县 地 城 校 室 厅 卫 房 床 席 核 帧 发 拍 招 尊 具 桌 车 船 格 挡 季 晚 夜 宿 大 小 汤匙 茶匙 点
  载 侧 端 边 重 味 帖 贴 柄 管 筐 篮 盆 缸 沓 叠 摞 幕 曲 堂 课时 栏 孔 眼 脚 拳 刀 枪 色  篓 桩 缕 丛 团 卷
  個 隻 頭 條 張 冊 頁 節 雙 對 組 隊 種 類 樣 項 門 臺 輛 棟 間 戶 處 層 盞 顆 盤 則 題 筆 單 場 輪 聲 頓 針 劑 屆 勝 國 縣 廳 點
`;

const MEASURES = `
  年 天 周 週 岁 歲 星期 礼拜 小时 小時 钟头 分钟 分鐘 秒 毫秒 微秒 纳秒 刻 周年 周岁 昼夜
  米 公里 千米 厘米 釐米 公分 公尺 分米 毫米 微米 纳米 奈米 里 海里 英里 英尺 英寸 英[呎吋] 尺 寸 丈 码 碼 呎 吋 光年
  平方 立方 平米 亩 畝 公顷 公頃 英亩 坪 升 公升 毫升 加仑 克 千克 毫克 微克 公克 公斤 斤 吨 噸 公吨 磅 盎司 克拉 两 兩 钱
  度 摄氏度 攝氏度 华氏度 瓦 伏 安 毫安 赫兹 分贝 卡 焦 帕 马力 像素 字节 比特 毛 角 美分 便士 积分 学分 工作日 方面 日[内內游遊]
  十 百 千 万 萬 亿 億 兆
`;

/** The source of a pattern for a word that a number counts. */
export const MEASURE_WORD = anyOf(CLASSIFIERS + MEASURES + CURRENCY_NAMES);

/** Words that a number names or ranks, though they start like a measure word: 2年级 is 二年级. */
const RANKS = startingWith(`
  年级 年級 年代 年度 季度 分之 次方 次幂 次元 次函数 次方程 次曲线 单元 單元 部分之 点[1-9](?![0-9分刻]) 两 兩 十 进制 手[房车] 代[目身] [对對]\\d
`);

/** Words that start like a measure word, and say nothing of the number before them. */
const OTHER_WORDS = startingWith(`
  大[会学赛促师战楼厦道] 小[组区说] 国[际家道] 地[区震点] 人[民工生] 成[为都立功] 发[布生行展] 安[全装排] 平[台均] 分[别类析]
  中 下[半午载] 手机 车[次牌] 房[间号] 面[向对] 对[于应] 行[动业] 包[括含] 代[表码] 支[持付] 所以 金[融] 负责 连接 北京 周[一二三四五六日末](?![次回趟遍换])
  春 夏 秋 冬 首[届次] 卡塔尔 米兰 重[庆要新] 端午 团队 管理
`);

const MEASURE_FOLLOWS = new RegExp(`^ ?(?:[多余餘几幾来]|${MEASURE_WORD})`);

/** Whether the text after a number says what it counts. */
export function isMeasured(after: string): boolean {
  return MEASURE_FOLLOWS.test(after) && !OTHER_WORDS.test(after);
}

/** Whether a 2 before this text is 两. */
export function isCounted(after: string): boolean {
  return isMeasured(after) && !RANKS.test(after);
}

const AMOUNT_MAY_COME = endingIn("有 了 到 至 是 为 為 花 给 省 近 加 分 点 之");
const AMOUNT_COMES = endingIn(`
  共 共计 总计 合计 约 約 达 達 将近 答案 结果 [花赚挣欠借交存省扣]了 超过 不足 不到 高于 低于 大于 小于 等于 多于 少于 至少 最多 只要 需要 人均 平均
  价 价格 票 费 费用 工资 薪 收入 租 房租 金 额 款 预算 成本 剩 剩下 满 减 加上 乘 乘以 除以 付 赚 欠 卖 值 数 数量 量 率
  海拔 身高 高度 长度 面积 人口 体重 速度 时速 排名 负 負 第 分之 [=+×÷*]
`);
const AMOUNT_WENT = startingWith("左右 上下 以[上下内外] 之间 出头 整 的[价工预]");

/** Whether the words around a number show it to be an amount, and so neither a year nor a code. */
export function isAmount(before: string, after: string): boolean {
  return isMeasured(after) || AMOUNT_COMES.test(before) || AMOUNT_WENT.test(after) || (before + after).trim() === "";
}

/** The same, but satisfied with weaker signs, such as 是 or 有 before the number. */
export function mayBeAmount(before: string, after: string): boolean {
  return isAmount(before, after) || AMOUNT_MAY_COME.test(before);
}
