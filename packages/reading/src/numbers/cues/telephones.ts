import { follows, leadsTo, precedes, TOUCHING } from "../cue.ts";

export const CALL_COMES = leadsTo(
  String.raw`电话号?码? 手机号?码? 座机号? 热线 专线 传真 分机号? 总机 客服 拨打?了? 拨通了? 致电 [来回]电 呼叫 联系方式 联系
  报警 急救 火警 Tel\.? Fax Phone (?:发送|发短信|回复)[^\d]{0,8}[到至]`,
  "电话64035547 → 电话六四零三五五四七",
);
export const CALL_FOLLOWS = follows(
  `热线 电话 客服 报警 急救 救护 火警 指挥 接警 民警 警[察车] 查号 网站 官网 平台 查询 投诉 举报 咨询 打个?电话`,
  "110报警 → 幺幺零报警",
);
export const SUM_COMES = leadsTo(
  "共有? [共总合]计 [高多]达 数值 数量 结果 答案 等于 [总金余]额 人口",
  "总额13000000000 → 总额一百三十亿",
);
export const SERVICE_COMES = precedes(
  String.raw`[打叫报找给]了? 登录 通过 1[12]\d[、或和] 或者?`,
  "快打119 → 快打幺幺九",
  TOUCHING,
);
