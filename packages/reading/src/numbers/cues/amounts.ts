import { follows, leadsTo, nearby, precedes } from "../cue.ts";
import { CURRENCY_NAMES } from "../data/currencies.ts";

export const NOT_WEATHER = nearby("角 纬 经度 旋转 倾 斜 相位 近视", "倾角-5度 → 倾角负五度");
export const NETWORK_FOLLOWS = follows("网 手机 信号 基站 时代 套餐 通信 流量 内存", "5g网络 → 五g网络");
export const SIGN_COMES = leadsTo(
  `是 为 到 至 达 约 了 于 得 算 在 从 和 与 或 比 加 减 乘 以 上 去 取 温 值 数 率 额 幅 长 润 低 高 分 海拔 水位
  误差 利 益 负债 码 返回 输出 输入 同比 环比 涨 跌 亏 盈 序号 索引`,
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
  负责 连接 北京 周[一二三四五六日末](?![次回趟遍换]) 春 夏 秋 冬 首[届次] 卡塔尔 米兰 重[庆要新] 端午 团队 管理
  股[票价份] 两[只个支家] 大[量败胜幅家概] 小[胜负] 处理 发[送现] 分[配享] 回复 下单 名[字称] 部门 位[于置] 条件
  首先 点击 天气 台湾`,
  "2022大会 → 二零二二大会",
);
export const AMOUNT_MAY_COME = leadsTo("有 了 到 至 是 为 花 给 省 近 加 分 点 之 从 由", "花520 → 花五百二十");
export const AMOUNT_COMES = leadsTo(
  `共 共计 总计 合计 约 达 将近 答案 结果 [花赚挣欠借交存省扣]了 超过 不足 不到 高于 低于 大于 小于 等于 多于 少于
  至少 最多 只要 需要 人均 平均 价 价格 票 费 费用 工资 薪 收入 租 房租 金 额 款 预算 成本 剩 剩下 满 减 加上 乘
  乘以 除以 付 赚 欠 卖 值 数 数量 量 率 海拔 身高 高度 长度 面积 人口 体重 速度 时速 排名 负 第 分之 [=+×÷*]
  [涨跌亏赔付花欠收存取转充借还捐罚赢输多少增减降升]了 涨 跌 亏 亏损 盈利 利润 营收 市值 资产 负债 存款 余额 本金
  利息 月供 首付 奖 税 转账 充值 消费 支出 收报 报收 收于 突破 跌破 站上 失守 [涨跌升降增减]到 [涨跌升降增减]至
  达到 增加 减少 增长 下降 提高 降低 默认 上限 下限 阈值 大小 容量 指数 积分 分数 得分 总分 粉丝 点赞 步数 里程
  距离 宽度 深度 和为 积为 商为 差为 平方 立方 [<>≈≤≥] QPS TPS 血压 [高低]压 血糖 脉搏 心跳 [沪深股恒道纳]指 大盘
  收盘 开盘 (?<![提汇申通预举填上警情海日晚简])报 收在 守住 触及 最高 最低 点位 新高 新低 维度 次方 阶乘 乘积
  之[和积差] 总和`,
  "房租1980 → 房租一千九百八十",
);
export const AMOUNT_WENT = follows(
  String.raw`左右 上下 以[上下内外] 之间 出头 整 的[价工预] [=+×÷*≈] 等于 关口 大关 附近 一线 粉丝 用户
  (?:tokens?|words?) [加减乘除][上去以]?\d 的(?:平方|立方|倍数|因数|约数|一半|[收奖存贷]|[月年]薪) 这个数(?!字)`,
  "1980左右 → 一千九百八十左右",
);
export const MONEY_FOLLOWS = follows(CURRENCY_NAMES, "3.50元 → 三点五元");
export const PRESSURE = nearby("血压 高压 低压 收缩压 BP 汞柱", "血压85/75 → 血压八十五比七十五");
/** After these, a number counts the next noun even with no measure word. */
export const COUNT_COMES = precedes("有 共 共计 贡献 送出 [砍拿]下 交出 完成 得到", "有2帮手 → 有两帮手");
/** A number before these names something or stands alone. */
export const NAMED_PLACE_FOLLOWS = follows(
  `[号月日楼班期级路线区系型版类等档折章选合比乘加减除是为和与或的了就也都在到至时啊吧呢吗呀进退出取送转派] 年级`,
  "有2号线 → 有二号线",
);
export const GENETICS = nearby("基因 片段 序列 碱基 扩增 引物 全长 DNA RNA PCR", "片段长25bp → 片段长二十五bp");
export const MULTIPLE = nearby(
  "PE PB PS EV 估值 市[盈净销]率 杠杆 提[升高] 速度 性能 变焦 放大 增长 收益 加速比 快了",
  "估值25x → 估值二十五倍",
);
export const DISCOUNT_COMES = precedes("满 券 满减", "满200-20 → 满两百减二十");
export const DISCOUNT_FOLLOWS = follows("元?的?(?:优惠|满减|[消神代][费金]?券|券|红包)", "300-40的券 → 三百减四十的券");
export const COURSE = nearby("疗程 术后 连续 持续 培养 治疗 住院 给药 龄期 周期", "疗程15d → 疗程十五天");
