import { describe, expect, it } from "vitest";
import { says } from "./read.ts";

const time = (second) => `00:00:${String(second).padStart(2, "0")},000`;
const cues = (...texts) => texts.map((text, at) => `${at + 1}\n${time(at)} --> ${time(at + 1)}\n${text}\n`).join("\n");

describe("srt", () => {
  it.each([
    [["我们要讲的是", "怎样给花\n换盆。"], "我们要讲的是怎样给花换盆。"],
    [["如果下雨，", "我们就", "改期"], "如果下雨，我们就改期。"],
    [["你知道", "他是谁吗？"], "你知道他是谁吗？"],
    [["大家好", "今天讲\n换盆", "好吗？", "开始吧"], "大家好。/今天讲，换盆。/好吗？/开始吧。"],
    [["好。", "- 去吗\n- 不去", "-5度"], "好。/去吗。/不去-5度。"],
    [["-好吧 -再见", "很高兴 认识你", "今天 天气 很 好"], "好吧。/再见。/很高兴，认识你。/今天 天气 很 好。"],
    [["这事", "其实", "没有", "我们", "想的", "那么", "难。"], "这事其实没有我们想的那么难。"],
    [["好。我有3", "5个。", "12:30 --> 出发。"], "好。我有3 5个。/12:30 --> 出发。"],
    [["今年是。", "2024", "年。"], "今年是。/2024年。"],
    [['{\\an8}<i>你</i><font color="#fff">好</font>\\N♪ 再见 ♪'], "你好，再见。"],
    [["你好\nHello, Wang.", "走吧\nLet's go,", "好"], "你好。/走吧。/好。"],
    [
      ["Hello\n大家好。", "Today we talk about\n今天要讲的是", "bread.\n面包。", "Bye now."],
      "大家好。/今天要讲的是面包。/Bye now.",
    ],
    [["こんにちは\n你好", "元気ですか\n身体好吗"], "你好。/身体好吗。"],
    [["我买了\niPhone 15 Pro", "很贵。"], "我买了iPhone 15 Pro很贵。"],
    [["好。", "纯属虚构\n请勿模仿", "校对：小周\n压制：小吴。"], "好。/纯属虚构，请勿模仿。/校对：小周，压制：小吴。"],
    [["[SPEAKER_00]: 来了。", "Speaker 2: 是啊", "说话人1：走吧。", "小王：好。"], "来了。/是啊。/走吧。/小王：好。"],
    [["好。", "（掌声）", "a<b并且b>c[laughter]<#1#>"], "好。/（掌声）。/a<b并且b>c[laughter]<#1#>。"],
  ])("%j", (texts, said) => {
    expect(says("srt", cues(...texts))).toBe(said);
    expect(says("srt", "\ufeff" + cues(...texts).replaceAll("\n", "\r\n"))).toBe(said);
    expect(says("srt", cues(...texts).replaceAll("\n\n", "\n"))).toBe(said);
  });

  it.each([
    ["0:0:1.5-->0:0:2 X1:40\n甲。\n\n\n\n 7 \n00：00：03，000 -> 00：00：04，000\n\n乙。\n\n8\n", "甲。/乙。"],
    [`1\n${time(1)} --> ${time(2)}\n好。标题\n\n2\n${time(30)} --> ${time(31)}\n正文。`, "好。标题。/正文。"],
    ["[00:00.000 --> 00:02.000]  大家好\n[00:02.000 --> 00:04.000]  再见", "大家好。/再见。"],
    [`1\n${time(1)} --> ${time(2)}\nSee you.\n\n2\n${time(1)} --> ${time(2)}\n再见`, "再见。"],
    ["没有时间的一行。\n", "没有时间的一行。"],
  ])("reads the messy %j", (source, said) => expect(says("srt", source)).toBe(said));
});

it("says only the cues of WebVTT", () => {
  const source = [
    "WEBVTT - 题\nKind: captions",
    "STYLE\n::cue { color: red }",
    "NOTE\n不念",
    "开场\n00:01.000 --> 00:04.000 align:start\n<v.loud 主持人>节目<00:02.000><c.yellow>马上</c>",
    "00:04.000 --> 00:05.000\n开始&amp;了。</v>",
    "00:05.000 --> 00:06.000\n<v 甲><ruby>行<rt>xíng</rt></ruby>\n<v 乙><lang en>OK</lang>",
  ];
  expect(says("vtt", source.join("\n\n"))).toBe("节目马上开始&了。/行。/OK。");
});

it("reads WebVTT's names, classes and numbers as its specification has them", () => {
  const cue = "00:01.000 --> 00:02.000\n";
  const source = `WEBVTT\n\n开场。第一句\n${cue}<v 甲。乙><ruby.big>行<rt.small>háng</rt></ruby>号是\n42\n${cue} \n7\n\n${cue}个。`;
  expect(says("vtt", source)).toBe("行号是42 7个。");
});

describe("ass", () => {
  const HEADER =
    "[Script Info]\n; 不念\nTitle: 不念\n\n[V4+ Styles]\nStyle: Default,黑体\nStyle: Sub-JP,明朝\n\n[Events]\n";
  const event = (second, text, { style = "Default", name = "", effect = "" } = {}) =>
    `Dialogue: 0,0:00:0${second}.00,0:00:0${second + 1}.00,${style},${name},0,0,0,${effect},${text}\n`;

  it.each([
    [[event(1, "{\\an8}大家好\\N晚上好")], "大家好，晚上好。"],
    [[event(1, "{\\i1}来了{\\i0},真早{译注。不念}"), event(2, "{\\k20}春{\\kf30}天\\hOK")], "来了,真早。/春天 OK。"],
    [[event(1, "我们要讲的是\\N{\\fs14}We will talk about"), event(2, "面包。\\Nbread.")], "我们要讲的是面包。"],
    [[event(1, "了解", { style: "Sub-JP" }), event(1, "明白")], "明白。"],
    [[event(1, "你好"), event(2, "再见"), event(1, "Hello there."), event(2, "Bye")], "你好。/再见。"],
    [
      [event(1, "{\\p1}m 0 0 l 10 0 b 1 2 3{\\p0}路牌"), event(2, "{\\bord3}好"), event(2, "{\\blur2}好")],
      "路牌。/好。",
    ],
    [
      [event(1, "好。你先", { name: "甲" }), event(2, "不行。", { name: "乙" }), event(3, "春", { effect: "fx" })],
      "好。你先。/不行。",
    ],
    [[event(1, "不念").replace("Dialogue", "Comment"), "[Fonts]\nfontname: a.ttf\nM<(!@#A\n"], ""],
    [["Format: Marked, Start, End, Name, Text\nDialogue: Marked=0,0:00:01.00,0:00:02.00,甲,一,二"], "一,二。"],
  ])("%j", (lines, said) => {
    expect(says("ass", HEADER + lines.join(""))).toBe(said);
    expect(says("ass", (HEADER + lines.join("")).replaceAll("\n", "\r\n"))).toBe(said);
  });
});

it("takes only one line for a cue's name", () => {
  expect(says("vtt", "WEBVTT\n\n12\n没有时间。\n00:01.000 --> 00:02.000\n好。")).toBe("没有时间。/好。");
});

it("says each line of rolling captions once", () => {
  const cue = (text) => `00:01.000 --> 00:02.000\n${text}\n\n`;
  const source = ["大家<00:01.500><c>好</c>", "大家好", "大家好\n下<00:01.500><c>雨</c>"].map(cue).join("");
  expect(says("vtt", source)).toBe("大家好。/下雨。");
  expect(says("vtt", cue("好") + cue("好"))).toBe("好。/好。");
});

it.each([
  ['{"t":0,"c":[{"tx":"作词"}]}\n[ver:v1.0]\n[3000,900]明(3000,200)天(3200,700)', "明天。"],
  [
    "[00:01.00]I love you\n[00:01.00]我爱你\n[00:03.00]你的名字\n[00:03.00]君の名は\n[00:05.00]Oh",
    "我爱你。/你的名字。/Oh。",
  ],
  ["[ti:歌[现场]]\n[ar:人][00:12.00][01:12.00]长亭外\n[00:15]<00:15.10>芳<00:15.50>草\n", "长亭外。/芳草。"],
  [
    "[00:01.00]我们要讲的是\r\n[00:02.00]换盆。\r\n[00:03.00]间奏\r\n[00:04.00]\r\n[00:05.00][laughter]好",
    "我们要讲的是换盆。/间奏。/[laughter]好",
  ],
])("says the words of the lyrics %j", (source, said) => expect(says("lrc", source)).toBe(said));
