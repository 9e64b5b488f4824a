import { fileURLToPath } from "node:url";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { describe, expect, it } from "vitest";
import { expectFailure, file, succeed, wordModel } from "./harness.ts";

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

  it("has no id for WeTTS", async () => {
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
