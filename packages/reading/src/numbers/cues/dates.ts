import { follows, leadsTo, nearby, precedes } from "../cue.ts";

export const DATE_COMES = leadsTo(
  "日期 时间 生日 截止到? 截至 定[于在] 将于 有效期至? 出生 生于 今天 明天 昨天 活动",
  "截止12/25 → 截止十二月二十五日",
);
export const DATE_FOLLOWS = follows(
  String.raw`[日号] \(?(?:周|星期)[一二三四五六日天] \d\d?:\d\d [上下中]午 晚 凌晨 当天 截止 放假 [圣元国][诞旦庆]
  \p{sc=Han}{2}节(?![省约目]) 上线 开始 发布
  (?:[要将会]|正式)?(?:公布|开学|开幕|举行|举办|召开|上映|发售|生效|到期|出发|报名) 之前`,
  "12/25上线 → 十二月二十五日上线",
);
export const EVENT_FOLLOWS = follows(
  "事[件变故] 晚会 消费者 大?地震 汶川 恐[怖袭] 惨案 运动 特大 爆炸",
  "9.18事变 → 九一八事变",
);
export const HOLIDAY_FOLLOWS = follows(
  String.raw`小?长假 假期 放假 黄金周 国庆 \p{sc=Han}{2}节(?![省约目课])`,
  "5.1假期 → 五一假期",
);
export const LENGTH_COMES = nearby(
  "用时 耗时 时长 片长 成绩 纪录 配速 跑出 倒计时 马拉松 [半全]马 完赛 圈速 单圈 出场",
  "时长3:45 → 时长三分四十五秒",
);
export const HALF_IS_SAID = precedes("[上中下]午 [早晚]上? 凌晨 傍晚 夜里", "晚上8pm → 晚上八点");
export const SALE_FOLLOWS = follows("活动 大促 促销 购物节 狂欢 年中 预售 特惠 专场 专案", "8.18大促 → 八一八大促");
