import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { MODEL_NAMES } from "@yunlu/predictor";
import { describe, expect, it } from "vitest";
import { expectFailure, file, folder, starter, succeed, wordModel } from "./harness.ts";

const corpus = file("corpus.txt", starter(0, 60));
const out = join(folder, "out.model");

describe("evaluate", () => {
  const gold = file("gold.txt", "a\t今天#2天气#1真好#4。\nb\t雨停了#3，走吧#4！\n");
  const scores = async (...args) => JSON.parse(await succeed(["evaluate", ...args, "--json"]));

  it("scores predictions, with and without the ends", async () => {
    const predicted = file("predicted.txt", "今天#1天气真#1好。#4\n雨停了，#3走吧#4\n");
    const { inner, withEnds, confusion } = await scores(gold, predicted);
    // PW: 2 hits of 3 predicted and 3 gold. PPH: 1 hit of 1 predicted and 2 gold.
    expect([inner.PW.f1, inner.PPH.precision, inner.PPH.recall, inner.IPH.f1]).toEqual([200 / 3, 100, 50, 100]);
    expect(withEnds.PW.f1).toBe(80);
    expect(confusion[2][1]).toBe(1);
    expect(await succeed(["evaluate", gold, "-p", predicted])).toMatch(/inner +PW +66\.67 +66\.67 +66\.67/);
  });

  it("gives a model the score of its own output", async () => {
    const model = await wordModel();
    const text = starter(0, 60).replace(/#\d/g, "");
    const wanted = await scores(corpus, "--model", model);
    for (const format of ["baker", "json"]) {
      const predicted = file("own.txt", await succeed(["predict", "-m", model, "-f", format], { stdin: text }));
      expect(await scores(corpus, predicted)).toEqual(wanted);
    }
    expect((await scores(corpus, "--model", model, "--raw")).inner.PW.f1).toBeGreaterThan(50);
  });

  it("takes a line's end for a break, and a short line for one word", async () => {
    const unended = file("unended.txt", "你好#1世界。\n谢谢。\n");
    const { utterances, withEnds } = await scores(unended, file("p.txt", "你好#1世界#4。\n谢谢#4。\n"));
    expect([utterances, withEnds.PW.precision, withEnds.IPH.f1]).toEqual([2, 100, 100]);
  });

  it("gives no IPH for a format without #3", async () => {
    const aishell3 = file("aishell3.txt", "a||今天$天气%真好$\nb||雨停了$走吧$\n");
    for (const files of [
      [aishell3, gold],
      [gold, aishell3],
    ]) {
      const { inner, withEnds } = await scores(...files);
      expect([inner.PPH.f1, inner.IPH.f1, withEnds.IPH.f1]).toEqual([100, null, null]);
    }
    expect(await succeed(["evaluate", aishell3, gold])).toMatch(/inner +IPH +- +- +- +-\n/);
  });

  it("scores pinyin, from a corpus or from lines of syllables", async () => {
    const read = file("read.txt", "a1\t你好#4。\n\tni2 hao3\na2\t哪儿#4？\n\tnar3\n");
    for (const text of ["a2\tnar3\na1\tni3 hao3", "ni3 hao3 #4\nnar3 #4", "你好#4\n\tni3 hao3\n哪儿#4\n\tnar3"]) {
      const { pinyin } = await scores(read, file("p.txt", text));
      expect(pinyin).toMatchObject({
        syllables: { right: 2, total: 3 },
        toneless: { right: 3 },
        sentences: { right: 1 },
      });
    }
    expect((await scores(read, read, "--no-pinyin")).pinyin).toBeUndefined();
    await expectFailure(["evaluate", gold, "--pinyin"], "gold.txt: the corpus has no pinyin");
    await expectFailure(
      ["evaluate", read, file("p.txt", "你好#4\n哪儿#4"), "--pinyin"],
      "p.txt: the file has no pinyin",
    );
  });

  it("scores only the listed ids", async () => {
    expect((await scores(gold, gold, "--ids", file("ids.txt", "b\r\n"))).utterances).toBe(1);
    await expectFailure(["evaluate", gold, gold, "--ids", file("ids.txt", "c")], 'has no utterance with the id "c"');
  });

  it("says where the files part", async () => {
    await expectFailure(
      ["evaluate", gold, file("p.txt", "今天天气真好#4\n\n别的#4")],
      'p.txt:3: the text "别的" differs',
    );
    await expectFailure(["evaluate", gold, file("p.txt", "今天天气真好#4")], "p.txt: it has 1 utterance, but");
    await expectFailure(["evaluate", file("plain.txt", "没有标记")], "plain.txt: the corpus has no breaks");
    await expectFailure(["evaluate", gold, gold, "-m", "svm"], "not both", { code: 2 });
  });
});

describe("convert", () => {
  it("goes from Baker to JSON Lines and back, through stdin", async () => {
    const jsonl = await succeed(["convert", corpus, "--to", "jsonl"]);
    expect(await succeed(["convert", "--to", "baker"], { stdin: jsonl })).toBe(starter(0, 60));
  });

  it("names a malformed line and writes nothing", async () => {
    const target = join(folder, "converted.txt");
    await expectFailure(
      ["convert", file("bad.txt", "好#4\n坏#7\n"), "--to", "wetts", "-o", target],
      "bad.txt:2: #7 is not a mark",
    );
    expect(existsSync(target)).toBe(false);
  });
});

describe("train and inspect", () => {
  it.each(MODEL_NAMES)("%s trains on a small corpus, predicts and shows its insides", async (name) => {
    await succeed(["train", name, corpus, "-o", out]);
    expect(await succeed(["predict", "-m", out, "-t", "我们走吧。"])).toMatch(/^我们.*吧#4。\n$/);
    const shown = await succeed(["inspect", out]);
    expect(shown).toMatch(new RegExp(`^Model +${name}: .*train: corpus.txt \\(60\\).*\\n\\n\\S`, "s"));
  });

  it("records parameters, seed and data, and repeats its bytes", async () => {
    const tree = "1\t我\t_\tPRON\t_\t_\t2\tnsubj\t_\t_\n2\t走\t_\tVERB\t_\t_\t0\troot\t_\t_\n\n";
    const data = [
      "--dev",
      file("dev.txt", starter(60, 70)),
      "--treebank",
      file("t.conllu", tree),
      "--text",
      file("text.txt", starter(70, 170).replace(/#\d|^.*\t/gm, "")),
    ];
    const args = [
      "train",
      "maxent",
      corpus,
      ...data,
      "--set",
      "topK=0,0,1",
      "--set",
      "lambda1=.5",
      "--seed",
      "7",
      "--terms",
      "CC0",
      "-o",
      out,
    ];
    await succeed(args);
    const first = readFileSync(out);
    const card = JSON.parse(await succeed(["inspect", out, "--json"]));
    expect(card).toMatchObject({ seed: 7, parameters: { topK: [0, 0, 1], lambda1: 0.5 } });
    expect(card.trainedOn.map(({ role, size, terms }) => [role, size, terms])).toEqual([
      ["train", 60, "CC0"],
      ["dev", 10, undefined],
      ["treebank", 1, undefined],
      ["text", 100, undefined],
    ]);
    await succeed(args);
    expect(readFileSync(out)).toEqual(first);
  });

  it.each([
    [["--set", "speed=1"], 'probability has no parameter "speed"; it has eta'],
    [["--set", "eta=high"], "invalid parameter for probability"],
    [["--treebank", corpus], "the treebank has no dependency trees"],
    [["--dev", file("empty.txt", "")], "empty.txt: the corpus is empty"],
    [["-o", corpus], "it is one of the inputs"],
    [["-o", folder], "it is a folder"],
  ])("refuses a mistake (%#)", (flags, message) =>
    expectFailure(["train", "probability", corpus, "-o", out, ...flags], message),
  );

  it("refuses to inspect what is no model", () =>
    expectFailure(["inspect", corpus], "corpus.txt: not a yunlu model file"));
});

it("lists the kinds of model and their parameters", async () => {
  const list = await succeed(["models"]);
  for (const name of MODEL_NAMES) expect(list).toContain(`\n${name} `);
  expect(await succeed(["models", "probability"])).toMatch(/\neta +0\.\d+ +the score/);
});
