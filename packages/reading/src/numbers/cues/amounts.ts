import { follows, leadsTo, nearby, precedes, TOUCHING } from "../cue.ts";
import { CURRENCY_NAMES } from "../data/currencies.ts";

/** Pairs that are two values and not one: 血压120/80, 24/7. */
export const PAIR_COMES = precedes(String.raw`血压\D{0,6} [A-Za-z] 第`, "血压120/80 → 血压一百二十/八十", TOUCHING);
export const NOT_WEATHER = nearby("角 纬 经度 旋转 倾 斜 相位 近视", "倾角-5度 → 倾角负五度");
export const NETWORK_FOLLOWS = follows("网 手机 信号 基站 时代 套餐 通信 流量 内存", "5g网络 → 五g网络");
export const SIGN_COMES = leadsTo(
  `是 为 到 至 达 约 了 于 得 算 在 从 和 与 或 比 加 减 乘 以 上 去 取 温 值 数 率 额 幅 长 润 低 高 分 海拔 水位
  误差 利 益 负债`,
  "结果是-2 → 结果是负二",
);
export const DURATION = follows("秒 分钟 小时 天 周 月", "12小时-3天 → 十二小时到三天");
export const WEALTH = nearby("薪 粉丝 播放 存款 收入 预算 首付", "年薪30W → 年薪三十万");
export const WEATHER = nearby("温 冷", "气温-5° → 气温零下五度");
export const CURRENT = nearby(String.raw`电 额定 输[入出] 保险丝 插座 \d\x20?V`, "电流5A → 电流五安");
export const FORCE = nearby("力 重", "拉力5N → 拉力五牛");
export const ENERGY = nearby("能 功 热", "做功5J → 做功五焦耳");
export const POWER = nearby("功率 功耗 充 灯 电", "功率65w → 功率六十五瓦");
/** Words that a number names or ranks, though they start like a measure word: 2年级 is 二年级. */
export const RANKS = follows(
  String.raw`年级 年代 年度 季度 分之 次方 次幂 次元 次函数 次方程 次曲线 单元 部分之 点[1-9](?![0-9分刻]) 两 十 进制 手[房车]
  代[目身] 对\d`,
  "2年级 → 二年级",
);
/** Words that start like a measure word, and say nothing of the number before them. */
export const OTHER_WORDS = follows(
  `大[会学赛促师战楼厦道] 小[组区说] 国[际家道] 地[区震点] 人[民工生] 成[为都立功] 发[布生行展] 安[全装排] 平[台均]
  分[别类析] 中 下[半午载] 手机 车[次牌] 房[间号] 面[向对] 对[于应] 行[动业] 包[括含] 代[表码] 支[持付] 所以 金[融]
  负责 连接 北京 周[一二三四五六日末](?![次回趟遍换]) 春 夏 秋 冬 首[届次] 卡塔尔 米兰 重[庆要新] 端午 团队 管理`,
  "2022大会 → 二零二二大会",
);
export const AMOUNT_MAY_COME = leadsTo("有 了 到 至 是 为 花 给 省 近 加 分 点 之", "花520 → 花五百二十");
export const AMOUNT_COMES = leadsTo(
  `共 共计 总计 合计 约 达 将近 答案 结果 [花赚挣欠借交存省扣]了 超过 不足 不到 高于 低于 大于 小于 等于 多于 少于
  至少 最多 只要 需要 人均 平均 价 价格 票 费 费用 工资 薪 收入 租 房租 金 额 款 预算 成本 剩 剩下 满 减 加上 乘
  乘以 除以 付 赚 欠 卖 值 数 数量 量 率 海拔 身高 高度 长度 面积 人口 体重 速度 时速 排名 负 第 分之 [=+×÷*]`,
  "房租1980 → 房租一千九百八十",
);
export const AMOUNT_WENT = follows("左右 上下 以[上下内外] 之间 出头 整 的[价工预]", "1980左右 → 一千九百八十左右");
export const MONEY_FOLLOWS = follows(CURRENCY_NAMES, "3.50元 → 三点五元");
