import { completeBreaks, gapOffsets } from "@yunlu/core";
import { describe, expect, it } from "vitest";
import { InputError, loadPredictor } from "../src/index.ts";
import { load, marked, scoring, starter } from "./toys.ts";

const eager = await load("words");
const silent = await load("silent");

describe("keepTogether", () => {
  it("matches either script and letter case, across punctuation, and overlapping words", () => {
    expect(marked(eager, "看颱風眼吧", { keepTogether: ["台风眼"] })).toBe("看#1颱風眼#1吧#4");
    expect(marked(eager, "用visual studio", { keepTogether: ["Visual Studio"] })).toBe("用#1visual studio#4");
    expect(marked(silent, "看你好！李焕英吧", { keepTogether: ["你好！李焕英"] })).toBe("看你好！李焕英吧#4");
    expect(marked(eager, "甲猫狗鸡鸭", { keepTogether: ["猫狗", "狗鸡", "", "__proto__"] })).toContain("猫狗鸡");
  });

  it("adds the words of a call to those given at loading, for that call alone", async () => {
    const predictor = await load("words", { keepTogether: ["我和"] });
    expect(marked(predictor, "我和你去", { keepTogether: ["你去"] })).toBe("我和#1你去#4");
    expect(marked(predictor, "我和你去")).toBe("我和#1你#1去#4");
  });
});

describe("marks", () => {
  it("are text unless asked for", () => {
    expect(silent.mark("排名#1").text).toBe("排名#1");
    expect(marked(silent, "排名#1")).toBe("排名＃1#4");
  });

  it("fix the level exactly, on either side of punctuation, above every other rule", () => {
    const fixed = (predictor, text) => marked(predictor, text, { marks: true, keepTogether: ["天气"], pauses: -1 });
    expect(fixed(silent, "今天#3天#1气，#1真好#4我们走")).toBe("今天#3天#1气#1，真好#4我们走#4");
    expect(fixed(eager, "我#0和你#0，去")).toBe("我和#1你，去#4");
    expect(fixed(silent, "138#20013#28000")).toBe("138#20013#28000#4");
    expect(fixed(silent, "#2你好#1")).toBe("你好#4");
  });
});

describe("pauses", () => {
  const texts = starter()
    .slice(0, 100)
    .map(({ text }) => text);
  const count = (predictor, pauses, level) =>
    texts.flatMap((text) => predictor.mark(text, { pauses }).breaks).filter((found) => found.level >= level).length;

  it.each(["erratic", "scored"])("rises steadily with the setting for the %s model", async (name) => {
    const predictor = await load(name);
    const counts = [-1, -0.5, 0, 0.5, 1].map((pauses) => count(predictor, pauses, 2));
    expect(counts).toEqual(counts.toSorted((a, b) => a - b));
    expect(counts[0]).toBeLessThan(counts[2]);
    expect(counts[4]).toBeGreaterThan(counts[2]);
  });

  it("moves both ways for a model of words and punctuation alone, and leaves its words", async () => {
    const model = {
      predict: ({ text }) =>
        completeBreaks(
          text,
          gapOffsets(text).map((offset) => ({ offset, level: 1 })),
        ),
    };
    const predictor = await loadPredictor({ model });
    expect(count(predictor, 1, 2)).toBeGreaterThan(count(predictor, 0, 2));
    expect(count(predictor, -1, 3)).toBeLessThan(count(predictor, 0, 3));
    expect(count(predictor, 1, 1)).toBe(count(predictor, -1, 1));
  });

  it("holds phrases to longestPhrase", () => {
    const phrases = eager.predict("我们今天下午先去图书馆还书", { longestPhrase: 5 }).sentences[0].phrases;
    expect(Math.max(...phrases.map(({ text }) => text.length))).toBeLessThanOrEqual(5);
  });
});

it("gives the chance of each break's level, 1 where a rule decides, and none if the model has none", async () => {
  const predictor = await loadPredictor({
    model: scoring((_, offset) => (offset === 1 ? [0.9, 0.6, 0.1] : [0.2, 0.1, 0])),
  });
  expect(predictor.mark("我和你，走").breaks).toEqual([
    { offset: 1, level: 2, probability: 0.6, weak: true },
    { offset: 3, level: 2, probability: 1 },
    { offset: 5, level: 4, probability: 1 },
  ]);
  expect(eager.mark("我和").breaks).toStrictEqual([
    { offset: 1, level: 1 },
    { offset: 2, level: 4 },
  ]);
});

it("builds the tree with punctuation on the side where it belongs", () => {
  const { sentences } = silent.predict('他说：“走吧。”降到 -5℃, $3 "好"');
  expect(sentences.map(({ phrases }) => phrases.map(({ text }) => text))).toEqual([
    ["他说：", "“走吧。”"],
    ["降到 -5℃, ", '$3 "好"'],
  ]);
  expect(sentences[1]).toMatchObject({ start: 8, level: 4 });
});

it.each([
  [() => eager.predict(undefined), "the text must be a string, not undefined"],
  [() => eager.predict(Buffer.from("好")), "the text must be a string, not Buffer"],
  [() => eager.predict("好", { pauses: 2 }), "pauses must be a number from -1 to 1, not 2"],
  [() => eager.predict("好", { pauses: "more" }), 'pauses must be a number from -1 to 1, not "more"'],
  [() => eager.predict("好", { keepTogether: "好人" }), "keepTogether must be an array of strings"],
  [() => eager.chunks("好", { maxLength: 0 }), "maxLength must be a whole number of at least 2, not 0"],
  [() => eager.stream([], { longestPhrase: NaN }), "longestPhrase must be a whole number of at least 4"],
])("refuses a wrong argument (%#)", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
