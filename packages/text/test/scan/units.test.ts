import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fold, graphemeStart, scanUnits, simplify, viewOf, wordList } from "../../src/index.ts";
import { forEveryday, isEveryday } from "../../src/scan/everyday.ts";

const everyUnit = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code));
// prettier-ignore
const PIECES = [
  ..."今天这本儿点半万元的，。！：“”、 \n.-/%$·℃", "3", "14", "2,480", "km", "Dr.", "NET", "https://a.cn/", "a@b.cn",
];
const texts = (...more) =>
  fc.array(fc.constantFrom(...PIECES, ...more), { maxLength: 30, size: "max" }).map((all) => all.join(""));
const levels = (text, constraints) => scanUnits(text, constraints).map(({ floor, ceiling }) => `${floor}${ceiling}`);

describe("each short cut gives what the long way does:", () => {
  it.each(["L", "N", "M", "Sc", "sc=Han", "sc=Latin"])("the class %s in everyday text", (name) => {
    const [full, narrow] = [`[\\p{${name}}]`, forEveryday(`[\\p{${name}}]`)].map((source) => new RegExp(source, "u"));
    expect(narrow.source).not.toBe(full.source);
    expect(everyUnit.filter((one) => isEveryday(one) && full.test(one) !== narrow.test(one))).toEqual([]);
  });

  it("the units of everyday text without constraints", () => {
    const property = fc.property(texts(), (text) => {
      // The last sign is not an everyday one, and the floor is no demand.
      expect(scanUnits(`${text}\n`)).toEqual(scanUnits(`${text}\n☃`, { floors: [{ offset: 0, level: 0 }] }));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it("the gaps between graphemes", () => {
    const segmenter = new Intl.Segmenter("zh", { granularity: "grapheme" });
    const signs = everyUnit.filter((one) => one < "\u3400" || one > "\ufe00");
    const emoji = Array.from({ length: 0xb00 }, (_, index) => String.fromCodePoint(0x1f000 + index));
    const wrong = [...signs, ...emoji].filter((one) => {
      const text = `a${one}a`;
      const parts = segmenter.segment(text);
      return [1, 2, text.length - 1].some((at) => graphemeStart(text, 0, at) !== parts.containing(at).index);
    });
    expect(wrong).toEqual([]);
  });
});

describe("constraints", () => {
  it("rank the user's marks over kept words, and those over floors and punctuation", () => {
    const floors = [{ offset: 1, level: 2 }];
    const keep = [wordList(["猫狗，鱼"])];
    expect(levels("猫狗，鱼")).toEqual(["03", "23", "44"]);
    expect(levels("猫狗，鱼", { floors })).toEqual(["23", "23", "44"]);
    expect(levels("猫狗，鱼", { floors, keep })).toEqual(["00", "00", "44"]);
    expect(levels("猫狗，鱼", { floors, keep, fixed: [{ offset: 1, level: 1 }] })).toEqual(["11", "00", "44"]);
  });

  it("part a token at a mark inside it, while a #0 there leaves the gap after it alone", () => {
    expect(levels("abc，好", { fixed: [{ offset: 2, level: 1 }] })).toEqual(["11", "23", "44"]);
    expect(levels("abc，好", { fixed: [{ offset: 2, level: 0 }] })).toEqual(["23", "44"]);
  });
});

it("units ascend, hold every letter and digit, and allow some level", () => {
  const property = fc.property(texts(..."颱１︰𠮷é\u0301😀"), (text) => {
    const folded = fold(text);
    const units = scanUnits(folded);
    expect(folded).toHaveLength(text.length);
    const between = [...units, { start: text.length }].map(({ start }, index) => [units[index - 1]?.end ?? 0, start]);
    expect(between.filter(([from, to]) => from > to || /[\p{L}\p{N}]/u.test(folded.slice(from, to)))).toEqual([]);
    expect(units.filter(({ floor, ceiling }) => floor > ceiling)).toEqual([]);
    expect(viewOf(folded, units).text).toMatch(/^[\p{sc=Han}，。、；：？！…—“”（）]*$/u);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

it("simplifies by the word, in place", () => {
  expect(simplify("乾隆喝乾了著名的酒，看著我")).toBe("乾隆喝干了著名的酒，看着我");
});
