import { describe, expect, it } from "vitest";
import { inputOfFile, loadInput } from "../../src/index.ts";
import { read, says } from "./read.ts";

const LONG = "那天傍晚我们沿着河堤慢慢往回走，谁也没有提起白天的事";

describe("prose", () => {
  it.each([
    ["白天的事\r\n情，\r\n只听见水声。", "白天的事情，只听见水声。"],
    ["在20\n24年 the quick\nfox well-\nknown\n的", "在2024年 the quick fox well-known的"],
    ["标题\n \n正文\n\u3000\u3000二段\n\t三段\f四段", "标题。/正文。/二段。/三段。/四段"],
    ["第一章 风起\n那天\n\n* * *\n\n后来", "第一章，风起。/那天。/后来"],
    ["甲\n＊　＊　＊\n乙\n———\nChapter 2\n丙", "甲。/乙。/Chapter 2。/丙"],
    ["花了3.\n14元，涨50\n%，见https://exam\nple.com", "花了3.14元，涨50%，见https://example.com"],
    [`${LONG}\n\f情，见${LONG}\n第三章\n的`, `${LONG}情，见${LONG}第三章的`],
    [`背影\n${LONG}`, `背影。/${LONG}`],
    [`  ${LONG}\n  情。\n  二段`, `${LONG}情。/二段`],
    ["清单：\n1. 苹果\n2. 梨", "清单：/1. 苹果。/2. 梨"],
    [`${LONG}统\n一、安定`, `${LONG}统一、安定`],
    ...["- 7 -", "\n\n第 7 页 共 9 页\n", "\n—7—\n\f", "Page 7 of 9", "7", "\n7/9\n"].map((page) => [
      `${LONG}\n${page}\n情。`,
      `${LONG}情。`,
    ]),
    ["好。\n\n2\n\n新的一节。电话是\n110", "好。/2。/新的一节。电话是110"],
    [`${LONG}\n\n${LONG}\n\n情。\n\n\n后来。`, `${LONG}${LONG}情。/后来。`],
    [`${LONG}\n\n\u3000\u3000后来。`, `${LONG}。/后来。`],
    [`${LONG}\n\n后来呢`, `${LONG}。/后来呢`],
    [
      "关于进一步加强和改进新时代中小学体育工作的若干意见\n\n现通知如下。",
      "关于进一步加强和改进新时代中小学体育工作的若干意见。/现通知如下。",
    ],
    [`    ${LONG}\n     情。`, `${LONG}情。`],
    [
      "他来了[2]，又走了〔１０〕，没回头③。有：①苹果②梨。\n[1] 注甲\n[2] 注乙",
      "他来了，又走了，没回头。有：①苹果②梨。/注甲。/注乙",
    ],
    ['等<break\ntime="1s"/>好', '等<break time="1s"/>好'],
  ])("%j", (source, said) => expect(says("prose", source)).toBe(said));
});

describe("verse", () => {
  const metre = (source) => {
    const { text, fixed } = read("verse", source);
    return fixed.reduceRight((all, { offset, level }) => all.slice(0, offset) + level + all.slice(offset), text);
  };

  it.each([
    ["空山不见人，", "空0山2不0见0人，"],
    ["月落乌啼霜满天", "月0落1乌0啼2霜0满0天"],
    ["空山[breath]不见①𠮷", "空0山2[breath]不0见0𠮷"],
    ["石径（jìng）斜[1]又“长”，", "石0径2（jìng）斜0又0“长”，"],
    ["蒹葭苍苍[2]，君不见黄河之水天上来，共3个人啊", "蒹0葭1苍0苍，君不见黄河之水天上来，共3个人啊"],
  ])("%s", (source, marked) => expect(metre(source)).toBe(marked));

  it("ends a sentence at a line end, unless a comma runs on", () => {
    expect(says("verse", "静夜思\n床前明月光，\n疑是地上霜。\n举头望明月 低头思故乡")).toBe(
      "静夜思。/床前明月光，疑是地上霜。/举头望明月，低头思故乡",
    );
  });
});

it("knows inputs by extension and by name", async () => {
  expect(["a.MD", "a.htm", "a.zh.srt", "a.txt", "md"].map(inputOfFile)).toEqual([
    "markdown",
    "html",
    "srt",
    undefined,
    undefined,
  ]);
  await expect(loadInput("pdf")).rejects.toThrow('unknown input "pdf"; use one of lines, prose');
});
