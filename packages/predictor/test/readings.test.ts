import { formatMarked } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatBreaks, loadPredictor } from "../src/index.ts";
import { breakingAt, collect, load, richText, RUNS } from "./toys.ts";

const spelling = await load("silent", { spellOut: true });
const reading = await load("scored", { pinyin: true });
const citations = (text, options) => reading.mark(text, options).syllables.map(({ citation }) => citation);

describe("spellOut", () => {
  it("leaves the text and its offsets the user's", () => {
    const { text, breaks, spoken } = spelling.mark("共25人，走吧。");
    expect([text, breaks.map(({ offset }) => offset)]).toEqual(["共25人，走吧。", [4, 7]]);
    expect([spoken.text, spoken.breaks.map(({ offset }) => offset)]).toEqual(["共二十五人，走吧。", [5, 8]]);
  });

  it("lets the model break inside a number, in what is said alone", async () => {
    const { breaks, spoken } = (await load("words", { spellOut: true })).mark("有123456789");
    expect(breaks.map(({ offset }) => offset)).toEqual([1, 10]);
    expect(spoken.breaks.length).toBeGreaterThan(4);
  });

  it("parts the groups of a telephone number whatever the model", () => {
    const { spoken } = spelling.mark("电话13800001234");
    expect(spoken.breaks.map(({ offset }) => offset)).toEqual([5, 9, 13]);
  });

  it.each([
    ["打13800001234", "打#2幺三八#2零零零零#2幺二三四#4"],
    ["有3456", "有#2三千#1四百#1五十六#4"],
    ["单价为12，3年", "单#3价#2为#2十二#3，三#3年#4"],
    ["于二〇二四年底", "于#3二#1〇#1二#1四#1年#3底#4"],
  ])("lets no model pause before an amount, or inside a group, a year or a numeral word: %s", async (text, wanted) => {
    const pausing = await loadPredictor({ model: { ...breakingAt(3), keepsWords: true }, spellOut: true });
    expect(formatMarked(pausing.mark(text).spoken)).toBe(wanted);
  });

  it.each([
    ['等3秒<break time="2s"/>[p500]', '等三秒<break time="2s"/>[p500]'],
    ["共<b>25</b>人", "共<b>二十五</b>人"],
    ["活在1987<b>年</b>", "活在一九八七<b>年</b>"],
    ['<say-as interpret-as="digits">25</say-as>', '<say-as interpret-as="digits">25</say-as>'],
    ["\u001b[32m3个\u001b[0m", "\u001b[32m三个\u001b[0m"],
  ])("reads across tags and never into them: %j", (text, wanted) => {
    expect(spelling.mark(text).spoken.text).toBe(wanted);
  });

  it("says a number once in a stream, though a tag stands among its digits", async () => {
    const chunks = await collect(spelling.stream([..."共1<b>25\n好"]));
    expect(chunks.map(({ spoken }) => spoken.text).join("")).toBe("共一百二十五<b>\n好");
  });

  it("maps offsets in what is said back to the user's text", async () => {
    await spelling.prepare({ input: "markdown" });
    const place = spelling.placer("**共25人**来", { input: "markdown" });
    expect([1, 2, 4, 5, 6, 99].map(place)).toEqual([3, undefined, 5, 6, 9, undefined]);
  });
});

describe("pinyin", () => {
  it("gives the syllables of a number that number's span", () => {
    expect(reading.mark("有35人").syllables.map(({ start, end, citation }) => [start, end, citation])).toEqual([
      [0, 1, "you3"],
      [1, 3, "san1"],
      [1, 3, "shi2"],
      [1, 3, "wu3"],
      [3, 4, "ren2"],
    ]);
  });

  it.each([
    "人行(háng)道",
    "人行（hang2）道",
    '人<phoneme alphabet="py" ph="hang2">行</phoneme>道',
    '人<phoneme alphabet="sapi" ph="hang 2">行</phoneme>道',
    "人行[=hang2]道",
    "人<b>行</b>(háng)道",
  ])("obeys %s and reads it once, whole or streamed", async (text) => {
    expect(citations(text)).toEqual(["ren2", "hang2", "dao4"]);
    const chunks = await collect(reading.stream([...text]));
    expect(chunks.flatMap(({ syllables }) => syllables.map(({ citation }) => citation))).toEqual(citations(text));
    expect(reading.mark(text).text).toBe(text);
  });

  it("changes no tone across a pause tag", () => {
    const first = (text) => reading.mark(text).syllables[0].pinyin;
    expect(["水果", "水<b>果</b>", "水<#2#>果"].map(first)).toEqual(["shui2", "shui2", "shui3"]);
  });

  it("keeps a reading in brackets out of speech, and other brackets in it", () => {
    expect(formatBreaks(reading.mark("行(háng)，好(good)"), "speech")).toBe("行，好(good)");
  });

  it("adds a call's readings to those of loading, and the text outranks both", async () => {
    const own = await load("silent", { pinyin: true, readings: { 大夫: "da4 fu1", 单于: "dan1 yu2" } });
    const { syllables } = own.mark("大夫，单于，单(shàn)于", { readings: { 单于: "chán yú" } });
    expect(syllables.map(({ citation }) => citation).join(" ")).toBe("da4 fu1 chan2 yu2 shan4 yu2");
  });

  it("names the line of a wrong reading, whole or streamed", async () => {
    const text = '好。\n好。\n银<phoneme ph="hxng2">行</phoneme>';
    const wrong = { place: { line: 3 }, message: expect.stringContaining("hxng2") };
    await expect(async () => reading.mark(text)).rejects.toMatchObject(wrong);
    await expect(collect(reading.stream([...text]))).rejects.toMatchObject(wrong);
    await expect(load("silent", { pinyin: true, readings: { 银行: "yin2" } })).rejects.toThrow("银行");
  });
});

describe("for any string", () => {
  const ascends = (offsets) => offsets.every((offset, index) => offset > (offsets[index - 1] ?? 0));

  it("the text survives, and breaks and syllables lie in order inside it", () => {
    const property = fc.property(richText, (text) => {
      const { spoken, ...marked } = reading.predict(text);
      expect(marked.text).toBe(text);
      expect(marked.sentences.map((sentence) => sentence.text).join("")).toBe(marked.breaks.length > 0 ? text : "");
      for (const { text: own, breaks, syllables } of [marked, spoken]) {
        expect(ascends([...breaks.map(({ offset }) => offset), own.length + 1])).toBe(true);
        syllables.forEach(({ start, end }, index) => {
          const last = syllables[index - 1] ?? { start: 0, end: 0 };
          const isSameNumber = start === last.start && end === last.end;
          expect((isSameNumber || start >= last.end) && start < end && end <= own.length).toBe(true);
        });
      }
      const inTags = ({ offset }) => spoken.tags.some(({ start, end }) => start < offset && offset <= end);
      expect(spoken.breaks.filter(inTags)).toEqual([]);
      const place = reading.placer(text);
      expect(spoken.breaks.map(({ offset }) => place(offset))).toEqual(
        expect.arrayContaining(marked.breaks.map(({ offset }) => offset)),
      );
    });
    fc.assert(property, RUNS);
  });

  it("chunks share out the text, what is said and the syllables", () => {
    const property = fc.property(richText, fc.integer({ min: 2, max: 30 }), (text, maxLength) => {
      const { spoken, syllables } = reading.mark(text);
      const chunks = reading.chunks(text, { maxLength });
      expect(chunks.map((chunk) => chunk.text).join("")).toBe(text);
      expect(chunks.map((chunk) => chunk.spoken.text).join("")).toBe(spoken.text);
      const said = (all) => all.map(({ pinyin }) => pinyin);
      expect(chunks.flatMap((chunk) => said(chunk.syllables))).toEqual(said(syllables));
      expect(chunks.flatMap((chunk) => said(chunk.spoken.syllables))).toEqual(said(syllables));
    });
    fc.assert(property, RUNS);
  });

  it("a stream says what the whole text says", async () => {
    const property = fc.asyncProperty(richText, fc.integer({ min: 1, max: 9 }), async (text, size) => {
      const chunks = await collect(
        reading.stream(text.match(new RegExp(`[^]{1,${size}}`, "g")) ?? [], { maxLength: 2000 }),
      );
      expect(chunks.map((chunk) => chunk.text).join("")).toBe(text);
      expect(chunks.map((chunk) => chunk.spoken.text).join("")).toBe(reading.mark(text).spoken.text);
    });
    await fc.assert(property, RUNS);
  });
});
