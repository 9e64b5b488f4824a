import { describe, expect, it } from "vitest";
import { INPUTS } from "../../src/index.ts";
import { read, says } from "./read.ts";

describe.each(["markdown", "html", "prose"])("in %s", (input) => {
  const FACES = String.raw`(*^▽^*) ヾ(≧▽≦*)o o(*￣▽￣*)ブ O(∩_∩)O Σ(°△°|||) (๑•̀ㅂ•́)و✧ ╮(╯▽╰)╭ _(:з」∠)_ \(^o^)/ ¯\_(ツ)_/¯
    (ノಠ益ಠ)ノ彡┻━┻ (=^･ω･^=) (T_T) (^_-) (￣へ￣) (。・ω・。) (づ｡◕‿‿◕｡)づ ٩(ˊᗜˋ*)و （╥﹏╥） (ㄒoㄒ) (✪ω✪) (⊙o⊙) w(ﾟДﾟ)w
    (ᗒᗣᗕ) ^_^ T_T QAQ >_< :) orz ʕ•ᴥ•ʔ ฅ^•ﻌ•^ฅ →_→ -_-|| ╯﹏╰ ₍˄·͈༝·͈˄₎`;

  it.each(FACES.split(/\s+/))("the face %s is a pause", (face) => {
    expect(says(input, `好呀${face}走吧${face}！`)).toBe("好呀，走吧！");
  });

  it.each([
    "显著(P＜0.05)，角度(°)，温度(°C)，频率(ω)，(α+β)，(x≥0)，(-3°)，(x^2)，(±ω)，(A→B)，(-∞,+∞)，(2>1>0)，(T-T0)",
    "(ノート)，(도산)，(C++)，答案:D。用Adobe XD，缩短TAT。",
    "二○○八年，缺□字，△ABC，温度↔湿度，他说──好，权限-rw-r-----",
  ])("%s is text", (text) => expect(says(input, text)).toBe(text));

  it.each([
    ["晚安🌙睡个好觉😴！", "晚安，睡个好觉！"],
    ["全家👨‍👩‍👧的合影🇨🇳👍🏻，点击❤️按钮，“好😊”她说", "全家的合影，点击按钮，“好”她说"],
    ["真的‼️第2️⃣步，3➕4，共🔟个", "真的！第2步，3+4，共10个"],
    ["1️⃣ 带钥匙", "1，带钥匙"],
    ["● 推荐指数：★★★★☆", "推荐指数：四星"],
    ["=== 第一章 ===", "第一章"],
  ])("%s says %s", (source, said) => expect(says(input, source).replace(/。$/, "")).toBe(said));

  it.each(["＊＊＊", "* * *", "━━━━━━", "——————", "◇ ◇ ◇", "～～～", "-----我是分割线-----"])("%s divides", (line) => {
    const source = input === "html" ? `<p>甲</p><p>${line}</p>乙` : `甲\n${line}\n乙`;
    expect(says(input, source)).toBe("甲。/乙");
  });
});

it("says a tick or a cross that is all of a cell", () => {
  expect(says("markdown", "| 导出 | ❌ | ✅ | ✅ 支持 |")).toBe("导出，否，是，支持。");
  expect(says("html", "<td>导出</td><td>✔️</td>")).toBe("导出，是");
});

it("starts an item at each keycap", () => expect(says("markdown", "1️⃣ 关门\n2️⃣ 关窗")).toBe("1，关门。/2，关窗"));

describe("stage directions", () => {
  const options = { skipStageDirections: true };

  it.each(INPUTS)("are left out of %s only on request", (input) => {
    const source = "（叹气）好吧，【开心】我们走。";
    expect(says(input, source)).toBe(source);
    expect(says(input, source, options)).toBe("好吧，我们走。");
  });

  it.each([
    ["我们走（拉起你的手，看向远方。）快点出发。", "我们走，快点出发。"],
    ["*（微笑）*你好[害羞]，(低声（很低）)“好吧（叹气）”", "你好，“好吧”"],
    ["【旁白】：天亮了，（停顿），起床。", "天亮了，起床。"],
    ["（一）总则(2023)（API）见[文档](https://a.cn)[laughter]", "（一）总则(2023)（API）见文档[laughter]"],
    ["（没关上。\n\n后话）", "（没关上。/后话）"],
  ])("%j", (source, said) => expect(says("markdown", source, options)).toBe(said));

  it("do not run across the blocks of a page", () => {
    expect(says("html", "<p>（<i>笑</i>）甲（乙</p><p>丙）", options)).toBe("甲（乙。/丙）");
  });

  it("leave the rest of plain lines as it is", () => {
    expect(read("lines", " a  b😀（笑）\r\n\n（沉默）\n好", options).text).toBe(" a  b😀\r\n\n\n好");
  });
});
