import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openPinyinModelUrl } from "../src/open-pinyin-url.ts";
import { pinyinModelUrl } from "../src/pinyin-url.ts";
import { compileReadings, isSyllable, openPinyin } from "../src/pinyin/index.ts";

const CASES = readFileSync(new URL("pinyin-cases.tsv", import.meta.url), "utf8")
  .split("\n")
  .filter((line) => line && !line.startsWith("#"))
  .map((line) => line.split("\t"));

const MANUAL = [
  ...readFileSync(new URL("../../../docs/pinyin.md", import.meta.url), "utf8").matchAll(
    /\| (\p{Script=Han}\S*) +\| `([^`]+)` +\|$/gmu,
  ),
].map((row) => row.slice(1));

describe.each([
  ["pinyin", pinyinModelUrl()],
  ["open-pinyin", openPinyinModelUrl()],
])("%s", (name, url) => {
  const bytes = readFileSync(url);
  const reader = openPinyin(bytes);
  const said = (text, options) =>
    reader
      .read(text, options)
      .map(({ pinyin }) => pinyin)
      .join(" ");
  const saidMarked = (marked) => {
    const parts = marked.split(/#(\d)/);
    let text = "";
    const breaks = [];
    for (let at = 0; at + 1 < parts.length; at += 2)
      breaks.push({ offset: (text += parts[at]).length, level: Number(parts[at + 1]) });
    return said(text, { breaks });
  };

  test("is under 3 MB", () => expect(bytes.length).toBeLessThan(3e6));

  test("reads the listed sentences", () => {
    const wrong = CASES.filter(
      ([text, pattern, only = name]) => only === name && !new RegExp(`\\b(${pattern})\\b`).test(said(text)),
    );
    expect(CASES.length).toBeGreaterThan(300);
    expect(wrong.map(([text]) => `${text} ${said(text)}`)).toEqual([]);
  });

  test("reads the manual's table", () => {
    expect(MANUAL.length).toBeGreaterThan(10);
    expect(MANUAL.map(([text]) => [text, said(text)])).toEqual(MANUAL);
  });

  test.each([
    ["买好#1酒#4", "mai2 hao2 jiu3"],
    ["买#1好酒#4", "mai3 hao2 jiu3"],
    ["很好#3我们#1走#4", "hen2 hao3 wo3 men5 zou3"],
  ])("third tones follow the structure of %s", (marked, expected) => expect(saidMarked(marked)).toBe(expected));

  test("the citation is before sandhi and lost tones, and erhua covers its 儿", () => {
    expect(reader.read("你好，一件衣服在哪儿").map(Object.values)).toEqual([
      [0, 1, "ni2", "ni3"],
      [1, 2, "hao3", "hao3"],
      [3, 4, "yi2", "yi1"],
      [4, 5, "jian4", "jian4"],
      [5, 6, "yi1", "yi1"],
      [6, 7, "fu5", "fu2"],
      [7, 8, "zai4", "zai4"],
      [8, 10, "nar3", "nar3"],
    ]);
  });

  test("foreign words and digits stand for themselves, and stop sandhi", () => {
    expect(said("我用 iPhone 15 打Tom's café")).toBe("wo3 yong4 iPhone 15 da3 Tom's café");
    expect(said("好OK好")).toBe("hao3 OK hao3");
  });

  test("variant forms are read, and an unknown character stands for itself", () =>
    expect(said("\u2f00定，银\ufa08，人々，\u{323b0}")).toBe("yi2 ding4 yin2 hang2 ren2 ren2 \u{323b0}"));

  test("a plain 一 keeps its tone, and a skipped span is not read", () => {
    expect(said("一天", { plainOnes: [0] })).toBe("yi1 tian1");
    expect(said("银<b>行", { skip: [{ start: 1, end: 4 }] })).toBe("yin2 hang2");
  });

  test("the user has the last word", () => {
    const readings = { 银行: "yin2 xing2", 行: "heng2" };
    expect(said("银行，銀行，行", { readings })).toBe("yin2 xing2 yin2 xing2 heng2");
    expect(said("银行", { readings, given: [{ start: 1, end: 2, pinyin: "hàng" }] })).toBe("yin2 hang4");
    expect(said("银行", { readings: compileReadings({ 银行: "yin1 hang1" }, compileReadings(readings)) })).toBe(
      "yin1 hang1",
    );
    expect(said("衣服，哪儿", { readings: { 衣服: "yi1 fu2", 哪儿: "na3 er2" } })).toBe("yi1 fu2 na3 er2");
    expect(said("银行")).toBe("yin2 hang2");
  });

  test("the user's third tones still change", () =>
    expect(said("天好", { readings: { 天好: "tian3 hao3" } })).toBe("tian2 hao3"));

  test("the user's readings and sure uncommon ones are reported, but not sandhi, neutral tones or erhua", () => {
    const notable = [];
    const onNotable = ({ start, citation }, why) => notable.push(`${start} ${citation} ${why} ${said("行走")}`);
    reader.read("一个银行，衣服，哪儿，花儿，行走，一天", { readings: { 花儿: "huar1" }, plainOnes: [17], onNotable });
    expect(notable).toEqual(["3 hang2 uncommon xing2 zou3", "11 huar1 user xing2 zou3"]);
  });

  test("a wrong reading is refused", () => {
    expect(() => said("行", { readings: { 行: "hnag2" } })).toThrow(/the reading of 行/);
    expect(() => said("行", { given: [{ start: 0, end: 1, pinyin: "yin2 hang2" }] })).toThrow(/2 syllables for 1/);
    expect(() => reader.read(7)).toThrow(/must be a string/);
  });

  const awkward = fc.constantFrom(..."一不儿兒々好你了行髮𠮷〇，。“ 1a\u200b\ufe0f\u0301😀\n", "\ud840", "哪儿");
  const anyText = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: awkward, maxLength: 30 }));

  test("any string gives syllables in order and inside it, and no Han character is dropped", () => {
    const anyBreaks = fc.array(fc.record({ offset: fc.nat(40), level: fc.integer({ min: 1, max: 4 }) }));
    fc.assert(
      fc.property(anyText, fc.option(anyBreaks, { nil: undefined }), (text, breaks) => {
        let last = 0;
        let unread = "";
        for (const { start, end, pinyin, citation } of reader.read(text, { breaks })) {
          expect(last <= start && start < end && end <= text.length).toBe(true);
          expect(pinyin === text.slice(start, end) || isSyllable(pinyin)).toBe(true);
          expect(citation.slice(0, -1)).toBe(pinyin.slice(0, -1));
          unread += `${text.slice(last, start)} `;
          last = end;
        }
        expect(unread + text.slice(last)).not.toMatch(/\p{Unified_Ideograph}/u);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  test("a text reads the same whatever was read before it", () => {
    fc.assert(
      fc.property(anyText, anyText, (earlier, text) => {
        reader.read(earlier, { breaks: [{ offset: 1, level: 3 }], readings: { 好: "hao1" } });
        expect(reader.read(text)).toEqual(openPinyin(bytes).read(text));
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test("a long text reads like its sentences", () => {
    const sentence = "他一定不会去银行，你好。";
    expect(said(sentence.repeat(1000))).toBe(Array(1000).fill(said(sentence)).join(" "));
  });
});
