import { follows, precedes, SPACE, TOUCHING } from "../cue.ts";

export const LASTED = precedes(
  `[活过用花等睡修炼练走隔早晚干做住待守判存放写埋]了 [持延]续了? 存在了? 统治了? 流传了? 传承了? 沉睡了?
  修[炼行]了? 生活了 工作了 等待了? 坚持了? 维持了? 历[时经] 经过了? [长高可]达 距今 相[隔距差] 时隔 为期
  [已拥具]经?有 寿命 [树工]龄 周期 半衰期 期限 有效期 保质期 产权 租期 徒刑 诞辰 建[校国党城] 成立 上下 每隔? 需要?
  耗时 用时 跨越了? 提前了? 享国 整整 足足 超过 将近 近 最近 未来 过去的?`,
  "活了1200年 → 活了一千二百年",
  "(?:大?约|将?近|至少|整整|超过|足足|不[到足]|达到?|[上为是]){0,2} ?",
);
export const LENGTH_FOLLOWS = follows(
  "的?历史 之久 的?时[间光] 的?岁月 的?文明 的?寿命 产权 有期 一遇 难遇 不遇 [的]?老树 如一日 了$",
  "99年产权 → 九十九年产权",
);
export const ERA_COMES = precedes(
  "公元前? 西元前? 纪元 公历 西历 (?:^|[(约于在至到~—-])前",
  "公元105年 → 公元一零五年",
);
export const DATE_COMES = precedes("[生建始立卒逝成]于 早在 截至 直到 自从?", "生于78年 → 生于七八年");
export const DATE_FOLLOWS = follows(
  String.raw`\d{1,2}\x20?月 [正一二三四五六七八九十腊]{1,2}月 年?[初底末] [春夏秋冬] [上下]半年 元旦 度 版 款 第`,
  "19年年底 → 一九年年底",
  SPACE,
);
export const EVENT_FOLLOWS = follows(
  "的?出生 生人? 毕业 入学 入职 建国 解放 参加 那 的时候 属 的[人车酒] 上映 奥运 世界杯",
  "78年出生 → 七八年出生",
);
export const YEARLY = follows("[届级版款] 赛季 [财学]年 新年", "2000届 → 二零零零届");
export const REIGN_COMES = precedes(
  "民国 昭和 平成 令和 明治 大正 康熙 雍正 乾隆 光绪 道光 嘉[庆靖] 万历",
  "民国98年 → 民国九十八年",
  TOUCHING,
);
