import { parseCorpus } from "@yunlu/corpus";
import { formatBreaks, loadPredictor } from "@yunlu/predictor";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { passageOf } from "../src/model/passage.ts";
import { bakerCorpus } from "../src/work/corpus.ts";
import { correct } from "../src/work/corrections.ts";
import { correctPassage, linesOf } from "../src/work/lines.ts";
import { applyReadings, parseReading } from "../src/work/readings.ts";

const predictor = await loadPredictor({ pinyin: true, input: "markdown" });
const DOCUMENT = { input: "markdown", pauses: 0, spellOut: true, pinyin: true } as const;
const NONE = { corrections: new Map(), readings: new Map() };

describe("a passage", () => {
  it("comes apart into lines and back together unchanged", () => {
    const pieces = [
      "小猫",
      "哪儿",
      "**",
      "\n",
      "\n\n",
      "- ",
      "，",
      "。",
      "25%",
      "13800001234",
      "OK",
      "[laughter]",
      "𠮷",
    ];
    const texts = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 10 });
    fc.assert(
      fc.property(texts, fc.boolean(), fc.boolean(), (text, spellOut, pinyin) => {
        const passage = passageOf(predictor, text, { ...DOCUMENT, spellOut, pinyin });
        const said = linesOf(passage).map((line) => line.text);
        expect(said.join("\n")).toBe(passage.marked.spoken.text);
        // An empty set of corrections for each line takes the long way, and must change nothing.
        const empty = new Map(said.map((line) => [line, new Map()]));
        expect(correctPassage(passage, { corrections: empty, readings: empty })).toEqual(passage.marked);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it("makes a corpus that reads back with its pinyin", () => {
    const texts = fc.string({
      unit: fc.constantFrom("小猫", "哪儿", "\n\n", "，", "#3", "OK", "[laughter]", "𠮷", "é", "の"),
      maxLength: 6,
    });
    fc.assert(
      fc.property(texts, (text) => {
        const lines = linesOf(passageOf(predictor, text, DOCUMENT)).filter(({ breaks }) => breaks.length > 0);
        expect(parseCorpus(bakerCorpus(lines)).map(({ pinyin }) => pinyin)).toEqual(
          lines.map(({ text: said, syllables }) =>
            /[猫哪三]/.test(said) ? syllables.map(({ pinyin }) => pinyin.replace("𠮷", "?")).join(" ") : undefined,
          ),
        );
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it("keeps a break inside a number in what is said, and out of the user's text", () => {
    const passage = passageOf(predictor, "**共**25人", { ...DOCUMENT, pinyin: false });
    const [{ text }] = linesOf(passage);
    const corrections = new Map([[text, new Map([2, 3, 0, 1].map((level, index) => [index + 1, level]))]]);
    const marked = correctPassage(passage, { ...NONE, corrections });
    expect(formatBreaks(marked)).toMatch(/^共#2二#3十五#1人#4/);
    expect(marked.breaks.map(({ offset, level }) => [offset, level])).toEqual([
      [3, 2],
      [7, 1],
      [8, 4],
    ]);
  });

  it("gives a corrected syllable its place in the user's text", () => {
    const passage = passageOf(predictor, "# 去哪儿", DOCUMENT);
    const readings = correct(new Map(), linesOf(passage)[0].text, 2, "na3");
    expect(correctPassage(passage, { ...NONE, readings }).syllables.slice(1)).toMatchObject([
      { start: 3, end: 4, pinyin: "na3" },
      { start: 4, end: 5, pinyin: "er2" },
    ]);
  });
});

describe("readings", () => {
  const syllable = (start, end, pinyin) => ({ start, end, pinyin, citation: pinyin });
  const apart = [syllable(0, 1, "hua1"), syllable(1, 2, "er2"), syllable(2, 4, "OK")];
  const joined = [syllable(0, 2, "huar1"), apart[2]];

  it("take in a 儿, and give it back", () => {
    expect(applyReadings("花儿OK", apart, new Map([[1, "huar1"]]))).toEqual(joined);
    expect(applyReadings("花儿OK", joined, new Map([[1, "hua1"]]))).toEqual(apart);
    expect(applyReadings("花儿OK", apart, new Map([[1, "er4"]]))).toHaveLength(3);
  });

  it("are one syllable, with a mark or a digit", () => {
    expect(["háng", "Hang2", "lǜ", "de"].map((typed) => parseReading(typed, "行"))).toEqual([
      "hang2",
      "hang2",
      "lv4",
      "de5",
    ]);
    for (const typed of ["", "yin2 hang2", "xyz1"])
      expect(() => parseReading(typed, "行")).toThrow(/the reading of 行/);
  });
});
