import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compileReadings, findInlineReadings, parsePhoneme, parseReadingsFile } from "../src/readings/index.ts";
import { isSyllable, isToneless, withToneMark } from "../src/readings/syllables.ts";

describe("written pinyin", () => {
  test.each([
    ["yín háng", "银行", ["yin2", "hang2"]],
    ["Yínháng", "银行", ["yin2", "hang2"]],
    ["yin2hang2", "银行", ["yin2", "hang2"]],
    ["yin 2 - hang 2", "银行", ["yin2", "hang2"]],
    ["xī'ān", "西安", ["xi1", "an1"]],
    ["lü4 lu:4 lǜ", "绿绿绿", ["lv4", "lv4", "lv4"]],
    ["ｈａｎｇ２", "行", ["hang2"]],
    ["zhuō zi", "桌子", ["zhuo1", "zi5"]],
    ["nǎr", "哪儿", ["nar3", ""]],
    ["hui r 4", "会儿", ["huir4", ""]],
    ["na3 r5", "哪儿", ["nar3", ""]],
  ])("%s", (pinyin, text, expected) => expect(parsePhoneme(pinyin, text)).toEqual(expected));

  test.each([
    ["hnag2", "行", /"hnag2" is not a pinyin syllable/],
    ["hang7", "行", /not a pinyin syllable/],
    ["hang2", "银行", /1 syllable for 2 Han characters/],
    ["yin hang", "银行", /no tones/],
    [" ", "行", /no pinyin/],
  ])("%s is refused for %s", (pinyin, text, message) => expect(() => parsePhoneme(pinyin, text)).toThrow(message));

  test("any syllables read back, from digits and from marks", () => {
    const finals =
      "a o e i u v ai ei ao ou an en ang eng ong ia ie iao iu ian in iang ing iong ua uo uai ui uan un ue ve";
    const letters = ["", ..."b p m f d t n l g k h j q x zh ch sh r z c s y w".split(" ")]
      .flatMap((initial) => finals.split(" ").map((final) => initial + final))
      .filter(isToneless);
    const syllable = fc.tuple(fc.constantFrom(...letters), fc.integer({ min: 1, max: 4 })).map((pair) => pair.join(""));
    fc.assert(
      fc.property(fc.array(syllable, { minLength: 1, maxLength: 6 }), (syllables) => {
        const text = "字".repeat(syllables.length);
        expect(parsePhoneme(syllables.join(""), text)).toEqual(syllables);
        expect(parsePhoneme(syllables.map(withToneMark).join(" "), text)).toEqual(syllables);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("tone marks go on the right vowel", () => {
    const marked = ["liu2", "gui4", "hao3", "lve4", "zhou1", "de5", "mp3"].map(withToneMark);
    expect(marked).toEqual(["liú", "guì", "hǎo", "lüè", "zhōu", "de", "mp3"]);
    expect(isSyllable("mp3")).toBe(false);
  });
});

describe("readings in brackets", () => {
  test.each([
    ["他姓区（ōu）。", [{ start: 2, end: 3, noteEnd: 7, pinyin: "ou1" }]],
    ["去银行(yin2 hang2)", [{ start: 1, end: 3, noteEnd: 15, pinyin: "yin2 hang2" }]],
    ["慢慢地(de)走", [{ start: 2, end: 3, noteEnd: 7, pinyin: "de5" }]],
    ["在哪儿(nǎr)", [{ start: 1, end: 3, noteEnd: 8, pinyin: "nar3" }]],
  ])("%s", (text, expected) => expect(findInlineReadings(text)).toEqual(expected));

  test.each(["纸(A4)", "男人(man)", "苹果(Apple)", "图(1)", "(háng)", "行(yín háng)"])("%s is text", (text) =>
    expect(findInlineReadings(text)).toEqual([]),
  );
});

describe("a file of readings", () => {
  test("takes the usual separators, comments and line ends", () => {
    const text = "\ufeff# names\r\n单于 chan2 yu2\r\n\r\n区：ōu # a surname\n乐=yue4\n银行,yín háng\n乐\tyuè";
    expect(parseReadingsFile(text)).toEqual({ 单于: "chan2 yu2", 区: "ōu", 乐: "yue4", 银行: "yín háng" });
  });

  test.each([
    ["单于", /expected a word and its pinyin/],
    ["单于 chan2", /1 syllable for 2/],
    ["单于 chan2 yv9", /not a pinyin syllable/],
    ["AI ai1", /all Han characters/],
    ["乐 le4", /another reading on line 1/],
  ])("names the line of %s", (line, message) => {
    const parse = () => parseReadingsFile(`乐 yue4\n\n${line}\n`, "names.txt");
    expect(parse).toThrow(/^names\.txt:3: /);
    expect(parse).toThrow(message);
  });

  test("whatever it holds, it is read or refused with its line", () => {
    const outcome = (text) => {
      try {
        compileReadings(parseReadingsFile(text, "f"));
        return "read";
      } catch (error) {
        return error.message;
      }
    };
    const piece = fc.constantFrom("行", "银行", " ", "\n", "hang2", "yín", ":", "#", "r", "5", "__proto__", "\ud800");
    fc.assert(
      fc.property(fc.string({ unit: piece }), (text) => {
        expect(outcome(text)).toMatch(/^read$|^f:\d+: /);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
