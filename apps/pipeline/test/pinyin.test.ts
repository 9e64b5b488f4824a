import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { markedPhrases, parseEntryFile } from "@yunlu/reading/pinyin-training";
import { pinyinModelUrl } from "@yunlu/reading/pinyin-url";
import { expect, test } from "vitest";
import { citationAt, readCpp } from "../src/pinyin/cpp.ts";
import { openPinyinData } from "../src/pinyin/open-data.ts";
import { OPEN_PINYIN_SOURCES } from "../src/pinyin/open-sources.ts";
import { readWithPinyinPro, readWithPinyinProDefaults } from "../src/pinyin/pinyin-pro.ts";
import { sentencesAt } from "../src/pinyin/positions.ts";
import { polyphoneAccuracy } from "../src/pinyin/scores.ts";
import { dataFolder, inWorkspace } from "../src/shared/paths.ts";
import { cardOf, dataOutside } from "./cards.ts";
import { CASES } from "./known-cases.ts";
import { findOverlaps } from "./overlap.ts";

test("the open pinyin model learnt only from data that allows commercial use", () => {
  expect(cardOf(openPinyinModelUrl()).trainedOn.length).toBeGreaterThan(0);
  expect(dataOutside(OPEN_PINYIN_SOURCES, openPinyinModelUrl())).toEqual([]);
});

test("the same check finds Baker in the default pinyin model", () => {
  expect(dataOutside(OPEN_PINYIN_SOURCES, pinyinModelUrl()).map(({ name }) => name)).toEqual(["Baker"]);
});

test("no open source is restricted, or holds CPP's test sentences", () => {
  for (const { files, terms } of OPEN_PINYIN_SOURCES) {
    expect(files.join(" ")).not.toMatch(/baker|pku|zh-ud-|cpp\.txt|cpp\/test/);
    expect(terms).not.toMatch(/-NC|non-commercial|research use/);
  }
});

test.each([
  ["PINYIN_CARD.md", pinyinModelUrl()],
  ["OPEN_PINYIN_CARD.md", openPinyinModelUrl()],
])("%s is that of the shipped file, and credits all its data", (name, url) => {
  const card = readFileSync(inWorkspace("packages/reading", name), "utf8");
  expect(card).toContain(createHash("sha256").update(readFileSync(url)).digest("hex"));
  for (const { terms } of cardOf(url).trainedOn) expect(card).toContain(terms);
});

test.skipIf(!existsSync(join(dataFolder(), "pinyin/cpp")))(
  "no sentence of the open text is one of CPP's test set, and no labelled one holds a case (needs YUNLU_DATA/pinyin)",
  () => {
    const held = new Set(readCpp("test").map(({ text }) => text));
    const { text, labelled } = openPinyinData();
    const own = labelled.slice(readCpp("dev").length).map((sentence) => sentence.text);
    expect([...text, ...own].filter((sentence) => held.has(sentence))).toEqual([]);
    expect(
      findOverlaps(
        CASES,
        own.map((sentence) => ({ place: "labelled", kind: "sentence", text: sentence })),
      ),
    ).toEqual([]);
  },
);

test("every phrase of the project's own has a label", () => {
  const file = inWorkspace("data/pinyin/phrases.txt");
  expect(markedPhrases(parseEntryFile(readFileSync(file, "utf8"), file)).length).toBeGreaterThan(1000);
});

test("a position gives its sentence, and one that misses its character is refused", () => {
  const texts = new Map([["open/a.txt", "一。\r\n好𠮷。这行字！行"]]);
  const at = (item) => sentencesAt(parseEntryFile(`行 hang2: ${item}`, ""), texts);
  expect(at("a:2:6")).toEqual([{ text: "这行字！", labels: new Map([[1, "hang2"]]) }]);
  expect(() => at("a:2:5")).toThrow(/open\/a\.txt:2: expected 行 in column 5/);
  expect(() => at("a:9:1")).toThrow(/open\/a\.txt:9: expected 行/);
  expect(() => at("b:2:6")).toThrow(/"b:2:6" names none/);
});

test("CPP's labels are compared with the citation, with 儿 apart", () => {
  const syllables = [
    { start: 0, end: 2, pinyin: "nar2", citation: "nar3" },
    { start: 2, end: 3, pinyin: "er2", citation: "er2" },
  ];
  expect([0, 1, 2, 3].map((offset) => citationAt(syllables, offset))).toEqual(["na3", "r5", "er2", undefined]);
  const labelled = ["na3", "na2"].map((label) => ({ text: "哪儿儿", labels: new Map([[0, label]]) }));
  expect(polyphoneAccuracy(() => syllables, labelled)).toBe(50);
});

test("pinyin-pro's output is put in our spelling and offsets", () => {
  expect(readWithPinyinProDefaults("😀a不绿的").map(Object.values)).toEqual([
    [3, 4, "bu2", "bu4"],
    [4, 5, "lv4", "lv4"],
    [5, 6, "de5", "de5"],
  ]);
});

test("pinyin-pro is measured with tone sandhi across words, up to punctuation", () => {
  const said = (read) =>
    read("我很好，你买米，第一天一夜不去")
      .map(({ pinyin }) => pinyin)
      .join(" ");
  expect(said(readWithPinyinPro)).toBe("wo2 hen2 hao3 ni2 mai2 mi3 di4 yi1 tian1 yi2 ye4 bu2 qu4");
  expect(said(readWithPinyinProDefaults)).toMatch(/^wo3 hen3 hao3 ni3 mai3 mi3/);
});
