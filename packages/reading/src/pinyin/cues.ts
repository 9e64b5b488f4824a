// The words that the rules for tone sandhi and neutral tones look for. They are in simplified script, and match either
// script because a line's symbols are folded. The tests check that each example is read wrong without its cue's words.

export interface Cue {
  /** Separated by spaces. */
  words: string;
  /** A text, and its pinyin. */
  example: string;
}

const DIGIT = "〇 零 一 二 三 四 五 六 七 八 九";

const cue = (words: string, example: string): Cue => ({ words, example });

export const CUES = {
  // 一 in a number or a sum.
  digit: cue(DIGIT, "三一八 san1 yi1 ba1"),
  ten: cue("十", "一十八 yi1 shi2 ba1"),
  numeral: cue(`${DIGIT} 十 两 百`, "一加二 yi1 jia1 er4"),
  power: cue("百 千 万 亿", "三万零一百 san1 wan4 ling2 yi4 bai3"),
  operator: cue("加 减 乘 乘以 除以 比 到 对 等于", "一比三 yi1 bi3 san1"),
  point: cue("点", "一点五 yi1 dian2 wu3"),
  littleByLittle: cue("一点 一滴", "一点一点儿 yi4 dian3 yi4 dianr3"),
  countedAfterPoint: cue("点 滴 刻", "三点一刻 san1 dian3 yi2 ke4"),

  // 一 as an ordinal or a name.
  beforeOrdinal: cue("第 星期 礼拜 十 廿 卅", "第一次 di4 yi1 ci4"),
  earlyInMonth: cue("初", "初一千万别来 chu1 yi1 qian1 wan4 bie2 lai2"),
  numbered: cue("号 楼 等奖 等功 等舱 等座 审 级 把手 战 中 线城市 氧化 诊 模考 哥 姐 是 至 或", "一楼 yi1 lou2"),
  alwaysNumbered: cue("月 年级 季度 等于 单元 号线 期工程", "一年级 yi1 nian2 ji2"),
  numberedWhole: cue("栋 幢 号楼 单元 年级 小区", "五年级一班 wu3 nian2 ji2 yi1 ban1"),
  numberedPart: cue("层 室 门 班 组 区 期", "二号楼一层 er4 hao4 lou2 yi1 ceng2"),
  month: cue("月", "五月一日 wu3 yue4 yi1 ri4"),
  day: cue("日", "五月一日 wu3 yue4 yi1 ri4"),
  school: cue("大 高 研", "大一同学 da4 yi1 tong2 xue2"),
  ofSchoolYear: cue("新生 学生 同学 学期 上学期 下学期 时 那年 开学", "研一开学 yan2 yi1 kai1 xue2"),
  label: cue("图 表 方案 附录 附件 步骤 选项", "图一显示 tu2 yi1 xian3 shi4"),
  endsLikeLabel: cue("代表 发表 试图 企图 手表 地图", "发表一声明 fa1 biao3 yi4 sheng1 ming2"),

  // 一 that counts, and 一 that ends a word.
  pointing: cue("这 那 哪 每 某 另", "每一级 mei3 yi4 ji2"),
  determiner: cue("同 上 下 前 后 又 再 有 是 的 了 头", "同一作者 tong2 yi2 zuo4 zhe3"),
  completedByOne: cue("统 唯 单 专", "统一战线 tong3 yi1 zhan4 xian4"),

  // Neutral tones and erhua.
  beforeChild: cue(
    "我 你 他 她 吾 的 其 之 生 养 育 孕 产 患 爱 妻 携 幼 婴 胎 孤 弃 男 女 少 健 宠 侄 孙 乳 是 有 无 和 与",
    "吾儿 wu2 er2",
  ),
  neverDoubled: cue("是 有 要 会 能 到", "要要 yao4 yao4"),
  nounSuffix: cue("子", "寨子 zhai4 zi5"),
  noThirdToneLeft: cue("子 朵 虎", "椅子 yi3 zi5"),

  // Polyphones.
  insideDoubledVerb: cue("一 了", "把刀磨一磨 ba3 dao1 mo2 yi5 mo2"),
} satisfies Record<string, Cue>;

export type CueName = keyof typeof CUES;
