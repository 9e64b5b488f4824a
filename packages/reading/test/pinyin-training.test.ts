import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { decodeModel, encodeModel, seededRandom } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Features, takeScore, WEIGHT_STEP } from "../src/pinyin/features.ts";
import { openPinyin } from "../src/pinyin/index.ts";
import { Line, MARGIN, scan } from "../src/pinyin/line.ts";
import { compileDictionary } from "../src/pinyin/training/dictionary.ts";
import { packWeights } from "../src/pinyin/training/fit.ts";
import {
  markedPhrases,
  parseCharacterFile,
  parseEntryFile,
  parsePhraseFile,
  parseWordCounts,
  trainPinyin,
} from "../src/pinyin/training/index.ts";
import { childOf, findWords } from "../src/pinyin/words.ts";
import { toyData } from "./toy-pinyin.ts";

const trained = (changes = {}) => encodeModel(trainPinyin({ ...toyData, ...changes }));
const said = (bytes, text) =>
  openPinyin(bytes)
    .read(text)
    .map(({ pinyin }) => pinyin)
    .join(" ");
const corrected = (lines) => ({
  dictionary: { ...toyData.dictionary, corrections: [...toyData.dictionary.corrections, ...parseEntryFile(lines, "")] },
});

/** Longer than the reach of every feature but those of the clause. */
const FAR = "真".repeat(11);

describe("training", () => {
  test("gives the same bytes twice", () => expect(trained()).toEqual(trained()));

  test("learns a polyphone from phrases", () => {
    expect(said(trained({ phrases: [] }), "两行字")).toBe("liang3 xing2 zi4");
    expect(said(trained(), "两行字")).toBe("liang3 hang2 zi4");
    expect(said(trained(), "你真行")).toBe("ni3 zhen1 xing2");
  });

  test("learns from a word that stands far away in the clause", () => {
    const phrases = markedPhrases(parseEntryFile(`行 hang2: ~${FAR}衣服\n行 xing2: ~${FAR}你好`, "toy"));
    const bytes = trained({ phrases: Array(10).fill(phrases).flat() });
    expect(["衣服", "你好"].map((word) => said(bytes, `行${FAR}${word}`).split(" ")[0])).toEqual(["hang2", "xing2"]);
  });

  test("a traditional form's reading does not become the simplified one's commonest", () =>
    expect(said(trained(), "发")).toBe("fa1"));

  test("learns from speech where the rules are wrong", () => {
    const utterance = { text: "衣服", syllables: ["yi1", "fu2"], breaks: [{ offset: 2, level: 4 }] };
    expect(said(trained(), "衣服")).toBe("yi1 fu5");
    expect(said(trained({ transcribed: Array(40).fill(utterance) }), "衣服")).toBe("yi1 fu2");
  });

  test("a label before sandhi does not bring back a lost tone", () => {
    const labelled = Array(40).fill({ text: "衣服", labels: new Map([[1, "fu2"]]) });
    expect(said(trained({ labelled }), "衣服")).toBe("yi1 fu5");
  });

  test.each([
    ["full: 衣服", "衣服", "yi1 fu2"],
    ["light: 银行", "银行", "yin2 hang5"],
    ["行 hang2: 不~", "不行", "bu4 hang2"],
    ["发 fa4: 银行~", "银行发", "yin2 hang2 fa4"],
  ])("the correction %s", (line, text, expected) => expect(said(trained(corrected(line)), text)).toBe(expected));
});

describe("the model file", () => {
  const fixtureOf = (layout) =>
    gunzipSync(readFileSync(new URL(`fixtures/pinyin-v${layout}.model.gz`, import.meta.url)));
  const fixture = fixtureOf(2);
  const changed = (change) => encodeModel(change(decodeModel(fixture)));

  test.each([2, 3])("of layout %i still reads as it did", (layout) => {
    expect(said(fixtureOf(layout), "你好，两行字，你真行，銀行，衣服，哪儿，髮，發，龘")).toBe(
      "ni2 hao3 liang3 hang2 zi4 ni3 zhen1 xing2 yin2 hang2 yi1 fu5 nar3 fa4 fa1 da2",
    );
  });

  test.each([
    ["cut short", fixture.subarray(0, 500), /toy\.model.*truncated/],
    ["of another kind", changed((file) => ({ ...file, card: { ...file.card, name: "svm" } })), /not a pinyin model/],
    ["without its tables", changed((file) => ({ ...file, payload: file.payload.subarray(0, 200) })), /damaged/],
    ["of a later layout", changed((file) => ({ ...file, payload: file.payload.with(0, 9) })), /layout 9/],
  ])("%s is refused", (_, bytes, message) => expect(() => openPinyin(bytes, "toy.model")).toThrow(message));
});

test("the weight table gives back each weight that it keeps", () => {
  const steps = fc.array(fc.integer({ min: -127, max: 127 }), { maxLength: 60 });
  fc.assert(
    fc.property(steps, fc.integer(), (weights, scope) => {
      const features = new Features();
      weights.forEach((_, index) => features.add(scope, 0, index));
      const keys = [...features.keys.subarray(0, features.count)];
      const table = packWeights(
        keys,
        Float32Array.from(weights, (step) => step * WEIGHT_STEP),
        100,
      );
      features.count = 0;
      weights.forEach((step, index) => {
        features.add(scope, 0, index);
        expect(takeScore(table, features)).toBeCloseTo(step * WEIGHT_STEP);
      });
    }),
    { seed: 1 },
  );
});

test("the split into words is the cheapest of all splits", () => {
  const dictionary = compileDictionary({ ...toyData, ...corrected("n 900: 行不 行不行 好银") }, seededRandom(1));
  const costOf = (symbols) => {
    const node = symbols.reduce((parent, symbol) => parent && childOf(dictionary, parent, symbol));
    return (node && dictionary.costs[node]) || Infinity;
  };
  const cheapest = (symbols) =>
    symbols.length === 0
      ? 0
      : Math.min(...symbols.map((_, at) => costOf(symbols.slice(0, at + 1)) + cheapest(symbols.slice(at + 1))));
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."银行不你好"), maxLength: 8 }), (text) => {
      const line = new Line(text.length);
      scan(dictionary, line, text);
      findWords(dictionary, line);
      let cost = 0;
      for (let at = MARGIN; at < line.end; at = line.wordEnds[at]) cost += dictionary.costs[line.nodes[at]];
      expect(cost).toBe(cheapest([...line.symbols.subarray(MARGIN, line.end)]));
    }),
    { seed: 1 },
  );
});

describe("the data's formats", () => {
  test("are read", () => {
    expect(parseCharacterFile("# head\nU+884C: xíng,háng  # 行\r\n", "")).toEqual([["行", ["xing2", "hang2"]]]);
    expect(parsePhraseFile("银行: yín háng\n银行: yín", "")).toEqual([["银行", ["yin2", "hang2"]]]);
    expect(parseWordCounts("银行 7 n", "")).toEqual([{ word: "银行", count: 7, tag: "n" }]);
    expect(markedPhrases(parseEntryFile("数 shu3: ~一~", ""))).toEqual([
      {
        text: "数一数",
        labels: new Map([
          [0, "shu3"],
          [2, "shu3"],
        ]),
      },
    ]);
  });

  test.each([parseCharacterFile, parsePhraseFile, parseWordCounts, parseEntryFile])("name a bad line", (parse) =>
    expect(() => parse("\n行 hnag2\n", "list.txt")).toThrow(/list\.txt:2: expected/),
  );
});
