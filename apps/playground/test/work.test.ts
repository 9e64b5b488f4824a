import { completeBreaks, formatMarked, gapOffsets, parseMarked, spokenText } from "@yunlu/core";
import { parseCorpus } from "@yunlu/corpus";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { paginate, piecesOf, textOf, unitsOf } from "../src/view/rows.ts";
import { summarise } from "../src/view/summary.ts";
import { bakerCorpus } from "../src/work/corpus.ts";
import { applyCorrections, correct, followEdit, followLines } from "../src/work/corrections.ts";

const seeded = { seed: 1, numRuns: 300 };
const plain = (corrections) =>
  Object.fromEntries([...corrections].map(([line, own]) => [line, Object.fromEntries(own)]));

const markedLine = fc
  .tuple(
    fc.string({ unit: fc.constantFrom(...'小猫睡𠮷aZ15#%$|/.，。“”"<> \t\0😀'), maxLength: 30 }),
    fc.infiniteStream(fc.nat(3)),
  )
  .map(([text, levels]) => {
    const breaks = gapOffsets(text).map((offset) => ({ offset, level: levels.next().value }));
    return { text, breaks: completeBreaks(text, breaks) };
  });

describe("corrections", () => {
  const line = "小猫在窗台上睡觉";
  const two = correct(correct(new Map(), line, 2, 2), line, 6, 0);

  it("add, change and remove breaks, but leave the line's end", () => {
    const { text, breaks } = parseMarked("小猫#1在#1窗台上#1睡觉#4");
    const own = new Map([...two.get(line), [5, 1], [8, 0]]);
    expect(formatMarked({ text, breaks: applyCorrections(breaks, own) })).toBe("小猫#2在#1窗台#1上睡觉#4");
  });

  it("are forgotten once each is handed back", () => {
    expect(correct(correct(two, line, 2, undefined), line, 6, undefined).size).toBe(0);
  });

  it.each([
    ["typing before them", `那只${line}`, { [`那只${line}`]: { 4: 2, 8: 0 } }],
    ["typing between them", "小猫正在窗台上睡觉", { 小猫正在窗台上睡觉: { 2: 2, 7: 0 } }],
    ["a new line above", `你好\n${line}`, { [line]: { 2: 2, 6: 0 } }],
    ["a line that is split", "小猫在\n窗台上睡觉", { 小猫在: { 2: 2 }, 窗台上睡觉: { 3: 0 } }],
    ["a deletion of one of them", "小猫睡觉", { 小猫睡觉: { 2: 2 }, [line]: { 2: 2, 6: 0 } }],
    ["another sentence that starts alike", "小猫很喜欢吃鱼", { [line]: { 2: 2, 6: 0 } }],
    ["an emptied box", "", { [line]: { 2: 2, 6: 0 } }],
  ])("survive %s", (_, after, expected) => {
    expect(plain(followEdit(two, line, after))).toEqual(expected);
  });

  it("follow each line that is rewritten in place", () => {
    const before = ["买2个梨吧", "好", "花了15元钱"];
    const all = correct(correct(new Map(), before[0], 1, 2), before[2], 5, 1);
    expect(plain(followLines(all, before, ["买两个梨吧", "好", "花了一十五元钱"]))).toEqual({
      买两个梨吧: { 1: 2 },
      花了一十五元钱: { 6: 1 },
    });
  });

  it("stay with the twin of an edited line", () => {
    expect([...followEdit(two, `${line}\n${line}`, `${line}\n${line}了`).keys()]).toEqual([line, `${line}了`]);
  });
});

describe("the layout", () => {
  it("keeps closing marks with their word, opening marks with the next, and numbers whole", () => {
    const { text, breaks } = parseMarked("他说#3：“约#13.14米#2，OK#4。”");
    const pieces = piecesOf({ text, breaks }, { from: 0, to: text.length });
    expect(pieces.map((piece) => piece.text)).toEqual(["他", "说：", "“约", "3.14", "米，", "OK。”"]);
    expect(unitsOf(pieces, 2).map(textOf)).toEqual(["他说：", "“约3.14米，", "OK。”"]);
  });

  it("offers no gap inside a tag", () => {
    const line = { text: "你好[laughter]再见", breaks: [{ offset: 14, level: 4 }], tags: [{ start: 2, end: 12 }] };
    expect(piecesOf(line, { from: 0, to: 14 }).map(({ text }) => text)).toEqual(["你", "好", "[laughter]再", "见"]);
  });

  it("shows every character and every break of a line, however long", () => {
    fc.assert(
      fc.property(markedLine, fc.constantFrom(1, 150), (one, times) => {
        fc.pre(one.breaks.length > 0);
        const text = one.text.repeat(times);
        const breaks = Array.from({ length: times }, (_, turn) =>
          one.breaks.map(({ offset, level }) => ({ offset: offset + turn * one.text.length, level })),
        ).flat();
        const rows = paginate([{ text, breaks }]).flat();
        const pieces = rows.flatMap((row) => piecesOf({ text, breaks }, row));
        expect(textOf(pieces)).toBe(text);
        expect(pieces.filter(({ level }) => level).map(({ offset, level }) => ({ offset, level }))).toEqual(breaks);
        expect(Math.max(...rows.map(({ from, to }) => to - from))).toBeLessThan(800);
      }),
      { ...seeded, numRuns: 100 },
    );
  });

  it("counts pauses, corrections and differences", () => {
    const panes = ["小猫#2在#1窗台上#3睡觉#4", "小猫#1在窗台#1上#3睡觉#4"].map((line) => ({
      lines: [parseMarked(line)],
    }));
    const corrections = correct(new Map(), "小猫在窗台上睡觉", 2, 2);
    expect(summarise({ panes, corrections, readings: new Map() })).toBe("2 pauses · 1 correction · 3 differences");
  });
});

describe("the corpus", () => {
  it("numbers the lines that say something", () => {
    const lines = ["小猫#1睡了#4。", "", "……", "好#4"].map((line) => parseMarked(line));
    expect(bakerCorpus(lines)).toBe("000001\t小猫#1睡了#4。\n000002\t好#4\n");
  });

  it("has a line of pinyin, and no tags", () => {
    const syllables = [
      { start: 0, end: 1, pinyin: "hao3" },
      { start: 8, end: 9, pinyin: "a5" },
    ];
    const line = { text: "好<#1.5#>啊", breaks: [{ offset: 9, level: 4 }], tags: [{ start: 1, end: 8 }], syllables };
    expect(bakerCorpus([line])).toBe("000001\t好啊#4\n\thao3 a5\n");
  });

  it("is read back by the corpus reader, whatever the text", () => {
    const gist = ({ text, breaks }) => [spokenText(text), breaks.map(({ level }) => level)];
    fc.assert(
      fc.property(fc.array(markedLine, { maxLength: 4 }), (lines) => {
        expect(parseCorpus(bakerCorpus(lines)).map(gist)).toEqual(
          lines.filter(({ breaks }) => breaks.length).map(gist),
        );
      }),
      seeded,
    );
  });
});
