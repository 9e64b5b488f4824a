import { follows, nearby, precedes, TOUCHING } from "../cue.ts";

export const SCORE_COMES = precedes(
  `比分 比数 比例尺? 比率 比值 配比 [之宽高长女]比 战绩 战成 打成 总分 爆冷 扳成 改写为 半场 [首次末][局盘]`,
  "比分是21:19 → 比分是二十一比十九",
  String.raw`\D{0,6}(?:\d[\d:-]{2,6}[、和]){0,4}`,
);
export const SCORE_FOLLOWS = follows(
  `的?比[分例数] 的?战[胜平绩] [获取险完大小力][胜克] [击打][败平] 不敌 [惜惨完告][败负] 负于 输给 领先 落后 淘汰
  横扫 逆转 绝杀 [逼踢追扳]平 [胜赢] 拿下 力压 的?屏 的?画幅 稀释 混合 兑`,
  "1-2告负 → 一比二告负",
);
export const GAME = nearby("队 赛 球 局 盘 主场 客场", "主队以1-2结束 → 主队以一比二结束");
export const LABEL_COMES = precedes(
  String.raw`[A-Za-z]\x20? [第例题图表] 步骤 方案 选项 问题 方法`,
  "步骤1：5 → 步骤一：五",
  TOUCHING,
);
