import { formatMarked, parseMarked } from "@yunlu/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { alignBreaks, baselinePredictor, loadSegmenter, segmentAll, splitLongWords } from "../src/index.ts";

const segmenter = await loadSegmenter();

function wordsFrom(...texts) {
  return texts.map((text, index) => ({ text, start: texts.slice(0, index).join("").length, pos: "n" }));
}

test("punctuation, numbers, Latin and unknown words have tags of their own", () => {
  const tags = segmenter.segment("买 iPhone，３.５%，𠮷").map(({ text, pos }) => `${text}/${pos}`);
  expect(tags).toEqual(["买/v", "iPhone/eng", "，/w", "３.５%/num", "，/w", "𠮷/unk"]);
});

test("segmentation loses nothing but white space", () => {
  const piece = fc.oneof(fc.constantFrom("天气", "的", "，", " ", "3.5", "\ud800"), fc.string({ unit: "binary" }));
  const property = fc.property(fc.array(piece), (pieces) => {
    const text = pieces.join("");
    const words = segmenter.segment(text);
    expect(words.map((word) => word.text).join("")).toBe(text.replace(/\s/g, ""));
    for (const word of words) expect(text.startsWith(word.text, word.start)).toBe(true);
  });
  fc.assert(property, { seed: 1 });
});

test("a corpus's own words are kept", async () => {
  const own = { text: "天气", words: wordsFrom("天", "气") };
  const [kept, segmented] = await segmentAll([own, { text: "天气" }]);
  expect(kept.words).toEqual(own.words);
  expect(segmented.words.map(({ text }) => text)).toEqual(["天气"]);
});

test("breaks align to junctures across punctuation, or fall inside a word", () => {
  const { breaks } = parseMarked("“山高#1水长”#3，我的#1家#4。");
  const { junctures, levels, inside } = alignBreaks(
    wordsFrom("“", "山高水长", "”", "，", "我", "的", "家", "。"),
    breaks,
  );
  expect(junctures[0]).toEqual({ left: 1, right: 4, offset: 5, punctuation: "”，", pause: true });
  expect(levels).toEqual([3, 0, 1]);
  expect(inside).toEqual([{ word: 1, position: 2, level: 1 }]);
});

test.each([
  ["一二三", "一二三"],
  ["一二三四", "一二#1三四"],
  ["一二三四五", "一二#1三四五"],
  ["一二三四五六七", "一二#1三四#1五六七"],
  ["window", "window"],
])("the long word %s splits as %s", (text, marked) => {
  expect(formatMarked({ text, breaks: splitLongWords(wordsFrom(text)) })).toBe(marked);
});

test("the baseline ends every word", () => {
  const sentence = { text: "我的家，很远", words: wordsFrom("我", "的", "家", "，", "很远") };
  expect(formatMarked({ ...sentence, breaks: baselinePredictor(segmenter).predict(sentence) })).toBe(
    "我#1的#1家#3，很远#4",
  );
});
