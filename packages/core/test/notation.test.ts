import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { completeBreaks, formatMarked, gapLevels, gapOffsets, parseMarked, spokenText } from "../src/index.ts";

const textOf = (characters) => fc.array(fc.constantFrom(...characters), { maxLength: 20 }).map((all) => all.join(""));
const markedOf = (characters) =>
  fc.tuple(textOf(characters), fc.infiniteStream(fc.integer({ min: 0, max: 4 }))).map(([text, levels]) => ({
    text,
    breaks: gapOffsets(text)
      .map((offset) => ({ offset, level: levels.next().value }))
      .filter(({ level }) => level > 0),
  }));

describe("marks", () => {
  test("stand before punctuation and closing quotes, wherever they were read", () => {
    const marked = parseMarked("他说：#3“天气#1真好。”#4");
    expect(marked.text).toBe("他说：“天气真好。”");
    expect(formatMarked(marked)).toBe("他说#3：“天气#1真好#4。”");
  });

  test("in one gap give the strongest", () => {
    expect(parseMarked("好#1，#3走#4").breaks).toEqual([
      { offset: 1, level: 3 },
      { offset: 3, level: 4 },
    ]);
  });

  test("are written in each program's notation", () => {
    const marked = parseMarked("今天#2天气#1真好#3，走吧#4。");
    expect(formatMarked(marked, "paddlespeech")).toBe("今 天 ` 天 气 % 真 好 ~ ， 走 吧 $ 。 ");
    expect(formatMarked(marked, "aishell3")).toBe("今天$天气%真好$走吧$");
    expect(formatMarked(marked, "wetts")).toBe("今天 #2 天气 #1 真好 #3 走吧 #4");
  });

  test("need something spoken before them", () => {
    expect(() => parseMarked("“#1好#4")).toThrow("no spoken text before it");
  });

  test("leave a percentage readable where % is a mark", () => {
    const marked = parseMarked("涨了#12.5%#4。");
    expect(formatMarked(marked, "aishell3")).toBe("涨了%百分之2.5$");
    expect(formatMarked(marked, "paddlespeech")).toBe("涨 了 % 百 分 之 2 . 5 $ 。 ");
  });

  test.each([
    ["baker", " "],
    ["paddlespeech", ""],
  ])("survive a round trip in %s", (notation, space) => {
    const property = fc.property(markedOf([..."天气𠮷a1，。“”", space]), (marked) => {
      expect(parseMarked(formatMarked(marked, notation), notation)).toEqual(marked);
    });
    fc.assert(property, { seed: 1 });
  });

  test.each([
    ["baker", "好#14%$`~"],
    ["paddlespeech", "好#%$`~"],
  ])("are never made out of literal signs in %s", (notation, signs) => {
    const property = fc.property(markedOf([...signs]), (marked) => {
      const back = parseMarked(formatMarked(marked, notation), notation);
      expect(back.breaks).toEqual(marked.breaks);
      expect(back.text.normalize("NFKC")).toBe(marked.text);
    });
    fc.assert(property, { seed: 2 });
  });
});

test("a gap follows each spoken character, with its unit sign", () => {
  expect(gapOffsets("𠮷，5%a")).toEqual([2, 5, 6]);
  expect(spokenText("𠮷，5%a")).toBe("𠮷5a");
});

test("punctuation and the end of the text complete a model's breaks", () => {
  const text = "你好，“朋友”们。再见";
  expect(gapLevels({ text, breaks: completeBreaks(text, [{ offset: 1, level: 1 }]) })).toEqual([1, 3, 0, 0, 4, 0, 4]);
  expect(completeBreaks("……", [])).toEqual([]);
});
