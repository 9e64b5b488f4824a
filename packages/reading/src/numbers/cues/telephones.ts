import { follows, leadsTo, nearby, precedes, TOUCHING } from "../cue.ts";

export const CALL_COMES = leadsTo(
  String.raw`电话号?码? 手机号?码? 座机号? 热线 专线 传真 分机号? 总机 客服 拨打?了? 拨通了? 致电 [来回]电 呼叫 联系方式 联系
  报警 急救 火警 Tel\.? Fax Phone (?:发送|发短信|回复)[^\d]{0,8}[到至]`,
  "分机8021 → 分机八零二幺",
);
export const CALL_FOLLOWS = follows(
  `热线 电话 客服 报警 急救 救护 火警 指挥 接警 民警 警[察车] 查号 网站 官网 平台 查询 投诉 举报 咨询 打个?电话`,
  "114查号 → 幺幺四查号",
);
export const SUM_COMES = leadsTo(
  "共有? [共总合]计 [高多]达 数值 数量 结果 答案 等于 [总金余]额 人口",
  "总额13000000000 → 总额一百三十亿",
);
export const SERVICE_COMES = precedes(
  String.raw`[打叫报找给]了? 登录 通过 1[12]\d[、或和] 或者? 被 等 等待 喊了? 让 通知了? 求助 感谢 跟着 坐上?
  联系了?`,
  "快打119 → 快打幺幺九",
  TOUCHING,
);
/** What an emergency service does. */
export const RESPONSE_FOLLOWS = follows(
  String.raw`
  (?:[就才已也还没]|很快|马上|及时|随后|迅速|已经){0,2}(?:来了|来的|赶[到来]|到[场达]|到了(?![\d.])|出[警动车]|接到|送[到往去医]|拉[走到去])
  的?(?:医生|医护|人员|接线员|调度|工作人员|消防)`,
  "120赶到现场 → 幺二零赶到现场",
);
export const EMERGENCY = nearby(
  `[抢急呼求营]救 救护 送医 医院 [晕昏摔]倒 昏迷 受伤 伤者 [着起失灭]火 火灾 扑灭 消防 警 报案 事故 车祸 转运 拉走
  赶紧`,
  "由120转运 → 由幺二零转运",
);
