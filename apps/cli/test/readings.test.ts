import { fileURLToPath } from "node:url";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { describe, expect, it } from "vitest";
import { expectFailure, file, succeed, wordModel, yunlu } from "./harness.ts";

const model = await wordModel();
const args = (...rest) => ["predict", "--model", model, ...rest];
const predict = (stdin, ...rest) => succeed(args(...rest), { stdin });

it("spells numbers out in what is said, and leaves JSON's text the user's", async () => {
  expect(await predict("50%", "--spell-out", "-f", "speech")).toBe("百分之五十\n");
  expect(await predict("a1\t3天", "--spell-out")).toMatch(/^a1\t三(#1)?天#4\n$/);
  const { text, syllables } = JSON.parse(await predict("a1\t30天", "--pinyin", "-f", "json"));
  expect(text).toBe("a1\t30天");
  expect(syllables.map(({ start, end, pinyin }) => `${start}-${end} ${pinyin}`)).toEqual([
    "3-5 san1",
    "3-5 shi2",
    "5-6 tian1",
  ]);
});

it("writes pinyin, with the user's readings", async () => {
  expect(await predict("你好\n\n", "-f", "pinyin")).toBe("ni2 hao3 #4\n\n");
  expect(await predict("你好", "-f", "pinyin", "--readings", file("own.txt", "你好 ni1 hao4\n"))).toBe("ni1 hao4 #4\n");
  await expectFailure(args("-t", "好", "--readings", file("own.txt", "你好 ni1 hao4\n单于 chan2\n")), "own.txt:2: ");
});

it("takes its pinyin weights from --pinyin-model", async () => {
  expect(await predict("你好", "--pinyin-model", "open")).toBe("你好#4\n\tni2 hao3\n");
  await expectFailure(args("-t", "好", "--pinyin-model", "none.model"), "none.model: cannot read the model");
});

it("shows the card of pinyin weights", async () => {
  const path = fileURLToPath(openPinyinModelUrl());
  expect(await succeed(["inspect", path])).toMatch(/^Model +pinyin: [^]*\nTrained on /);
});

it("sends readings to an engine, and warns of one that it cannot send", async () => {
  const readings = file("own.txt", "单于 chan2 yu2\n");
  expect(await predict("单于", "-e", "iflytek", "--readings", readings)).toBe("单[=chan2]于[=yu2]\n");
  expect(await predict("银行", "-e", "minimax", "--force-polyphones")).toBe("银(hang2)\n");
  expect(await predict("3天", "-e", "chattts")).toBe("三天\n");
  expect(await yunlu(args("-t", "得(děi)", "-e", "edge-tts"))).toEqual({
    code: 0,
    stdout: "得\n",
    stderr: expect.stringMatching(/^yunlu: warning: edge-tts may not read 得 as dei3.*\n$/),
  });
  await expectFailure(args("-t", "好", "--force-polyphones"), "needs an --engine", { code: 2 });
});

describe("--recipe", () => {
  const entries = async (text, recipe, ...rest) =>
    (await predict(text, "--recipe", recipe, ...rest)).replace(/#[1-3]/g, "");

  it.each(["wetts", "emotivoice"])("%s gets only Baker's punctuation, and six-character ids", async (recipe) => {
    expect(await entries("[laughter]《天书》,「汤姆·猫」 来~!😀\n\n嗯(ńg)...", recipe)).toBe(
      "000001\t“天书”，“汤姆猫”来#4！\n\ttian1 shu1 tang1 mu3 mao1 lai2\n000002\t嗯#4…\n\ten2\n",
    );
    await expectFailure(args("--recipe", recipe), "<stdin>:1: " + recipe + " needs ids of 6", { stdin: "a1|好" });
  });

  it.each([[[]], [["-i", "verse"]]])("leaves out a line with a foreign word or a sign, with %j", async (flags) => {
    const { stdout, stderr } = await yunlu(args("--recipe", "wetts", ...flags), { stdin: "天。\n用Go。\n甲&乙。\n" });
    expect(stdout).toBe("000001\t天#4。\n\ttian1\n");
    expect(stderr).toMatch(/cannot read "Go", so the line that starts with "用Go。".*\n.*cannot read "&"/);
  });

  it("keeps each line's number when one is left out", async () =>
    expect(await entries("用Go\n天", "wetts")).toBe("000002\t天#4\n\ttian1\n"));

  it("spells ü as KAN-TTS does", async () =>
    expect(await entries("a1|全局虚拟月", "kan-tts")).toBe("a1\t全局虚拟月#4\n\tqvan2 jv2 xv1 ni3 yve4\n"));

  it("gives PaddleSpeech one character for each syllable", async () =>
    expect(await entries("哪儿(nǎr)来", "paddlespeech")).toBe("000001\t哪来#4\n\tnar3 lai2\n"));

  it("starts AISHELL-3's file with five lines to skip", async () => {
    const lines = (await entries("S1|天。\nS2|用Go\nS3|猫", "aishell3")).split("\n");
    expect(lines.slice(5)).toEqual(["S1|tian1 $|天$", "S3|mao1 $|猫$", ""]);
    expect(await succeed(["convert", "--to", "wetts"], { stdin: lines.join("\n") })).toBe("天 #4\n猫 #4\n");
  });
});

describe("a recipe's input", () => {
  const BAKER = "000001\t你好#4。\n\tni2 hao3\n000002\t今天#4\n\tjin1 tian1\n";

  it.each([
    ["metadata.csv", "000001|小明|你好。\n\n000002|小红|今天\n", []],
    ["table.csv", '\ufefftext,id\r\n"你好。",000001\r\n今天,000002', []],
    ["old.txt", "000001\t你好。\n\tni3 hao3\n000002\t今天\n\tjin1 tian1\n", []],
    ["list.jsonl", '{"id":"000001","text":"你好。"}\n{"id":"000002","text":"今天"}\n', []],
    ["bare.txt", "你好。\n\n今天\n", ["--number"]],
  ])("is made from %s", async (name, content, flags) => {
    const write = (...rest) => predict("", file(name, content), ...flags, ...rest);
    expect(await write("--pinyin")).toBe(BAKER);
    expect(await write("--pinyin", "-f", "aishell3")).toBe("000001|ni2 hao3 $|你好$\n000002|jin1 tian1 $|今天$\n");
  });

  it.each([[[]], [["--stream"]], [["--max-length", "4"]]])("is made from a document, with %j", async (flags) => {
    const novel = "　　你\n好。\n\n　　今天。\n";
    expect(await predict(novel, "-i", "prose", "--pinyin", "--number", ...flags)).toBe(
      BAKER.replace("今天#4", "今天#4。"),
    );
  });

  it("has no id for the front ends of WeTTS and PaddleSpeech", async () => {
    expect(await predict("000001\t你好。\n", "-f", "paddlespeech")).toBe("你 好 $ 。 \n");
    expect(await predict("000001\t你好。\n\tni2 hao3\n", "-f", "wetts")).toBe("你好 #4\n");
  });

  it("scores as the model that wrote it", async () => {
    const gold = file("gold.txt", BAKER.replace("tian1", "tian5"));
    const own = file("own.jsonl", await predict("000001\t你好。\n000002\t今天\n", "--pinyin", "-f", "json"));
    const scores = await succeed(["evaluate", gold, "-m", model]);
    expect(scores).toMatch(/syllables +75\.00 .* 3\/4\n/);
    expect(await succeed(["evaluate", gold, own])).toBe(scores);
  });
});
