import { fileURLToPath } from "node:url";
import { formatMarked, gapOffsets, spokenText } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatCorpus, parseCorpus, readCorpus, readCorpusFile } from "../src/index.ts";

const marked = (text) => parseCorpus(text).map((utterance) => formatMarked(utterance));
const row = (index, word, head) => [index, word, "_", "X", "_", "_", head, "dep", "_", "_"].join("\t");

describe("Baker", () => {
  test("with pinyin lines in which words stand for themselves", () => {
    const text = "é#4\n\té\n𠮷野家#4\n\t𠮷 ye3 jia1\nПривет#4\n\tПривет\n谢谢#1你#4\n\t谢谢\n";
    const utterances = parseCorpus(text);
    expect(utterances.map(({ pinyin }) => pinyin)).toEqual(["é", "𠮷 ye3 jia1", "Привет", undefined, undefined]);
    expect(parseCorpus(formatCorpus(utterances, "baker"))).toEqual(utterances);
  });

  test("with ids and pinyin lines", () => {
    const text = "000001\t小猫#1睡了#4。\n\txiao3 mao1 shui4 le5\n000002\t好#4\n\thao3\n";
    expect(parseCorpus(text)[0]).toMatchObject({ id: "000001", text: "小猫睡了。", pinyin: "xiao3 mao1 shui4 le5" });
    expect(formatCorpus(parseCorpus(text), "baker")).toBe(text);
  });

  test.each([
    "小猫#3，睡了#4。",
    "小猫，#3睡了。#4",
    "000001 小猫#3，睡了#4。\nxiao3 mao1 shui4 le5",
    "a-1|小猫#3，睡了#4。",
    "\ufeff\r\n  小猫#3，睡了#4。 \r\n\r\n",
  ])("as %j", (text) => {
    expect(marked(text)).toEqual(["小猫#3，睡了#4。"]);
  });

  test("a number that opens a text is no id", () => {
    expect(marked("100000 元#1不多#4\n好#4")).toEqual(["100000 元#1不多#4", "好#4"]);
  });
});

test("AISHELL-3 keeps its marks in both columns", () => {
  const line = "S1|xiao3 maor1 % shui4 le5 $ hao3 $|小猫儿%睡了$好$\n";
  expect(marked(`# a header\n${line}`)).toEqual(["小猫儿#1睡了#2好#4"]);
  expect(formatCorpus(parseCorpus(line), "aishell3")).toBe(line);
});

test("WeTTS", () => {
  expect(marked("小 #0 猫 #1 睡了 #4")).toEqual(["小猫#1睡了#4"]);
});

test("PKU", () => {
  const [utterance] = parseCorpus("19980101-01-001-001/m  [山村/n  小学/n]nt  开学/v  //w");
  expect(utterance).toMatchObject({ id: "19980101-01-001-001", text: "山村小学开学/" });
  expect(utterance.words.map(({ pos, start }) => pos + start)).toEqual(["n0", "n2", "v4", "w6"]);
});

test("CoNLL-U, with or without comments and blank lines", () => {
  const lines = ["# sent_id = s1", "# text = 猫 睡", row(1, "猫", 2), row(2, "睡", 0), row(1, "A", 0), row(2, "B", 1)];
  const utterances = parseCorpus(lines.join("\n"));
  expect(utterances).toMatchObject([{ id: "s1", text: "猫 睡", words: [{ head: 2 }, { start: 2 }] }, { text: "A B" }]);
  expect(parseCorpus(lines.join("\n\n"))).toEqual(utterances);
});

test.each([
  ["你好#1世界。\n谢谢。\n好的，再见！", ["你好#1世界#4。", "谢谢#4。", "好的#3，再见#4！"]],
  ["下雨#1了。快走#3！", ["下雨#1了#4。快走#3！"]],
  ["1\t你好#1世界#4。\n2\t谢谢。", ["你好#1世界#4。", "谢谢#4。"]],
  ["你好 #1 世界\n谢谢\n再见", ["你好#1世界#4", "谢谢#4", "再见#4"]],
  ["a||你好%世界\nb||谢谢\nc||北郊%", ["你好#1世界#4", "谢谢#4", "北郊#1"]],
])("%j gets the ends that it leaves unwritten", (text, wanted) => expect(marked(text)).toEqual(wanted));

test.each([
  "a1|小明|ZH|小猫#1睡了#4。\na2|小红|ZH|好#4",
  "欧阳小明\ta1\t小猫#1睡了#4。\n欧阳小红\ta2\t好#4",
  "小猫#1睡了#4。\ta1\n好#4\ta2",
  'id,text\na1,"小猫#1睡了#4。"\na2,好#4',
  '"a1"\t"小猫#1睡了#4。"\n"a2"\t"好#4"',
])("the list %j gives its ids and texts alone", (list) => {
  expect(formatCorpus(parseCorpus(list), "baker")).toBe("a1\t小猫#1睡了#4。\na2\t好#4\n");
});

describe("what is no part of Baker's entries is left out", () => {
  const CLEAN = "a1\t小猫#1睡了#4。\n\txiao3 mao1 shui4 le5\na2\t好#4\n\thao3\n";

  test.each([
    ["a Latin title", `Weekly report\n\n${CLEAN}`],
    ["a Chinese title and a comment", `录音清单\n# Exported: 2024-03-01\n${CLEAN}`],
    ["a title above a header", `Values\t\nid\ttext\n${CLEAN}`],
    ["a fence", `\`\`\`txt\n${CLEAN}\`\`\`\n`],
    ["an extra column", CLEAN.replaceAll("\n", "\tRemarks\n")],
    ["an extra column beside the texts alone", CLEAN.replace(/#4。?/g, "$&\t女声")],
    ["a title and an extra column", `Report\n${CLEAN.replaceAll("\n", "\t3.5\n")}`],
    ["quotes", CLEAN.replace(/^(.*)\t(.*)$/gm, '"$1"\t"$2"')],
    ["ids in the last column", CLEAN.replace(/^(.*)\t(.*)$/gm, "$2\t$1")],
    ["commas", CLEAN.replaceAll("\t", ",")],
  ])("%s", (_, text) => expect(formatCorpus(parseCorpus(text), "baker")).toBe(CLEAN));

  test("but not a short first utterance, or a tab between marked words", () => {
    expect(marked("谢谢。\na1\t小猫#1睡了#4。")).toEqual(["谢谢#4。", "小猫#1睡了#4。"]);
    expect(marked("u001\tOK\na1\t小猫#3\t睡了#4。")).toEqual(["OK#4", "小猫#3\t睡了#4。"]);
  });
});

test("a list without labels has columns too, but a comma in a text parts none", () => {
  const texts = (list) => parseCorpus(list).map(({ id, text }) => [id, text]);
  expect(texts("甲.wav|小明|小猫睡了。")).toEqual([["甲.wav", "小猫睡了。"]]);
  expect(texts("清单\na1\t好\na2\t坏").slice(1)).toEqual([
    ["a1", "好"],
    ["a2", "坏"],
  ]);
  expect(texts("1,000元不多\n2,000元不少")).toEqual([
    [undefined, "1,000元不多"],
    [undefined, "2,000元不少"],
  ]);
});

test.each(["\t", "|", " "])("a list without labels has ids before %j", (delimiter) => {
  expect(parseCorpus(`000001${delimiter}小猫睡了。\n\txiao3 mao1 shui4 le5\n000002${delimiter}OK`)).toEqual([
    { id: "000001", text: "小猫睡了。", breaks: [], pinyin: "xiao3 mao1 shui4 le5" },
    { id: "000002", text: "OK", breaks: [] },
  ]);
});

test("spaces part words in segmented text, and not in subtitles", () => {
  const [first, second] = parseCorpus("A001 小猫 睡 了 。\nA002 谢谢");
  expect(first).toMatchObject({ id: "A001", text: "小猫睡了。" });
  expect([first, second].map(({ words }) => words.map(({ text }) => text))).toEqual([
    ["小猫", "睡", "了", "。"],
    ["谢谢"],
  ]);
  for (const text of ["我们明天再来 你先回去吧", "姓名\t张三", "用 npm 装 Vue 和 React"])
    expect(parseCorpus(text)).toEqual([{ text, breaks: [] }]);
});

test("plain text keeps a stray mark as text", () => {
  expect(parseCorpus("第#1名\n你好\n再见").map(({ text }) => text)).toEqual(["第#1名", "你好", "再见"]);
});

test("JSON Lines of format version 1 opens whole", () => {
  const path = fileURLToPath(new URL("fixtures/corpus-v1.jsonl", import.meta.url));
  expect(readCorpusFile(path)).toMatchObject({ format: "jsonl", lines: [1, 2] });
  const utterances = readCorpus(path);
  expect(utterances).toEqual([
    {
      id: "a",
      text: "猫 睡了。",
      pinyin: "mao1 shui4 le5",
      breaks: [
        { offset: 1, level: 1, probability: 0.5 },
        { offset: 4, level: 4 },
      ],
      words: [
        { text: "猫", start: 0, pos: "n", head: 2, relation: "nsubj", accent: true },
        { text: "睡了", start: 2, pos: "v", head: 0, relation: "root", accent: false },
        { text: "。", start: 4, pos: "w", head: 2, relation: "punct" },
      ],
    },
    { text: "只有文字", breaks: [] },
  ]);
  expect(parseCorpus(formatCorpus(utterances, "jsonl"))).toEqual(utterances);
});

test.each([
  ["Weekly report\n好#4\n坏#4", '1: "Weekly report" looks like a title'],
  ["a1\t好#4\na2\t坏#4\tnoisy", '2: "noisy" is an extra column'],
  ["好#4\n\n坏#5", "3: #5 is not a mark"],
  ["好#4\n这一行没有标记", '2: "这一行没有标记" has no marks'],
  ["好#4\n\thao3\n\thuai4", "3: a pinyin line with no text line"],
  ["a|hao3|好$\nb|坏$", "2: expected id|pinyin|text"],
  ["好 #4\n坏 了 #4", "2: tokens and marks must alternate"],
  ["好/a 人/n\n坏/a 人", '2: "人" is not of the form word/tag'],
  [`${row(1, "好", 0)}\n2\t坏`, "2: expected 10 tab-separated columns"],
  [`${row(1, "好", 2)}\n${row(2, "坏", 1)}`, "1: the heads above word 1 form a cycle"],
  [`${row(1, "好", 0)}\n${row(3, "坏", 1)}`, "2: expected word 2"],
  ['[{"text":"好"}]', "1: expected one whole JSON object on each line"],
  [JSON.stringify([{ text: "好" }], null, 2), "1: expected one whole JSON object on each line"],
  [JSON.stringify({ text: "好" }, null, 2), "1: expected one whole JSON object on each line"],
  ['{"text":"好"}\n{"text":', "2: the line is not JSON"],
  ['{"text":"好","breaks":[{"offset":2,"level":1}]}', "1: a break at 2 is past"],
  ['{"text":"好𠮷","breaks":[{"offset":2,"level":1}]}', "1: the break at 2 is inside a character"],
  ['{"text":"好","breaks":[{"offset":1,"level":7}]}', "1: invalid record"],
  ['{"text":"好","words":[{"text":"坏","pos":"a"}]}', '1: word 1 is "坏"'],
  ['{"version":2}', "1: the record has format version 2"],
])("%j is refused with its line and cause", (text, message) => {
  expect(() => parseCorpus(text, { file: "c.txt" })).toThrow(`c.txt:${message}`);
});

test("a text that a format cannot hold is refused", () => {
  expect(() => formatCorpus([{ text: "一\n二", breaks: [] }], "baker")).toThrow("cannot write utterance 1 as baker");
});

describe("writing and reading back", () => {
  const utterance = fc
    .tuple(fc.array(fc.constantFrom(..."天气𠮷a5，。#%$|")), fc.infiniteStream(fc.integer({ min: 0, max: 3 })))
    .map(([characters, levels]) => {
      const text = `今${characters.join("")}天。`;
      const breaks = gapOffsets(text).map((offset) => ({ offset, level: levels.next().value }));
      breaks.at(-1).level = 4;
      return { id: "u1", text, breaks: breaks.filter(({ level }) => level > 0) };
    });
  const same = {
    jsonl: (one) => one,
    baker: (one) => ({ ...one, text: one.text.normalize("NFKC") }),
    aishell3: ({ text, breaks }) =>
      breaks.map(({ offset, level }) => [spokenText(text.slice(0, offset)).replaceAll("百分之", ""), level > 1]),
    wetts: ({ text, breaks }) => breaks.map(({ offset, level }) => [spokenText(text.slice(0, offset)), level]),
  };

  test.each(Object.keys(same))("%s", (format) => {
    const property = fc.property(fc.array(utterance, { minLength: 1, maxLength: 4 }), (utterances) => {
      expect(parseCorpus(formatCorpus(utterances, format)).map(same[format])).toEqual(utterances.map(same[format]));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
