import { follows, precedes, SPACE } from "../cue.ts";

// 第 also ranks the later numbers of 第1、2名.
export const RANK_COMES = precedes(
  String.raw`第(?:[\d、和与或到至]{1,12}[、和与或到至])? 分之 星期 礼拜 排名 排行 地下 \d比
  (?<![代发地试意截列\d])[图表] 步骤 方案 选项 方法 问题 示例 场景 附件 附录`,
  "地下2层 → 地下二层",
);
export const PLACE_COMES = precedes("[在到于至去住上楼座栋] 位于", "住在2层 → 住在二层");
export const FLOOR_FOLLOWS = follows("层(?![楼高的纸皮])", "去2层 → 去二层", SPACE);
// In an address or on a ticket, these name one of many: 3号楼2门, 5排2座.
export const ADDRESS_COMES = precedes(
  String.raw`\d\x20?(?:号楼|[号栋幢排车区弄]) 单元 小区 [路街巷村苑]`,
  "幸福小区2栋 → 幸福小区二栋",
);
export const ADDRESS_FOLLOWS = follows("[栋幢门室座排段组层] 车厢", "5排2座 → 五排二座", SPACE);
export const NAMED_BY_NUMBER = follows(String.raw`[栋幢排车]\x20?\d 车厢 代(?![人表])`, "2车厢 → 二车厢", SPACE);
