import { formatMarked, parseMarked, seededRandom } from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { expect, test } from "vitest";
import { logistic } from "../src/engine.ts";
import { Numbering } from "../src/numbering.ts";
import { dequantise, quantise, rowDequantiser } from "../src/quantise.ts";
import { joined, withForeignWords, withoutPunctuation } from "../src/training/augment.ts";
import { bestThreshold, fitScaling } from "../src/training/calibrate.ts";
import { syllablesOf } from "../src/units.ts";

const segmenter = await loadSegmenter();

test("numbers and foreign words become a few syllables with one gap", () => {
  const text = "“用TypeScript写AI”，3.5%𠮷。";
  const syllables = syllablesOf(text, segmenter.segment(text));
  expect(syllables.map(({ symbol, gap, after }) => `${symbol}${gap < 0 ? "" : `:${gap}`}${after}`).join(" ")).toBe(
    "用:0 a a a a:10 写:11 A A:13”， 0 0:15 𠮷:16。",
  );
});

test.each([
  [8, 0.005],
  [4, 0.08],
])("%i-bit rows keep their values at any scale", (bits, tolerance) => {
  const random = seededRandom(bits);
  const scales = [1e-2, 1, 30];
  const weights = Float32Array.from({ length: 3 * 48 }, (_, at) => (random() - 0.5) * scales[Math.floor(at / 48)]);
  const blocks = [{ at: 0, rows: 3, width: 48, bits }];
  const bytes = quantise(weights, blocks);
  const restored = new Float32Array(weights.length);
  dequantise(bytes, blocks, restored);
  expect(bytes).toHaveLength(3 * (1 + 6 * bits));
  expect(
    Math.max(...restored.map((value, at) => Math.abs(value - weights[at]) / scales[Math.floor(at / 48)])),
  ).toBeLessThan(tolerance);
});

test.each([0, 1, 7, 8, 3000])("a numbering of %i items agrees with a Map", (size) => {
  const random = seededRandom(size);
  const below = (limit) => Math.floor(random() * limit);
  const word = () => Array.from({ length: below(4) }, () => [..."\0a天气風好\uffff𠮷"][below(8)]).join("");
  for (const draw of [word, () => below(100) * 32768 + below(100)]) {
    const items = Array.from({ length: size }, draw);
    const [numbering, map] = [new Numbering(items), new Map(items.map((item, index) => [item, index + 1]))];
    const asked = [...items, ...Array.from({ length: 500 }, draw)];
    expect(asked.map((item) => numbering.numberOf(item))).toEqual(asked.map((item) => map.get(item) ?? 0));
  }
});

test("a typed array is numbered alike before and after its table is filled", () => {
  const numbering = new Numbering(Uint32Array.from({ length: 500 }, (_, index) => 2 * index));
  const asked = Array.from({ length: 1000 }, (_, key) => key);
  expect(asked.map((key) => numbering.numberOfKey(key))).toEqual(asked.map((key) => (key % 2 ? 0 : key / 2 + 1)));
});

test("a table's rows can be dequantised one at a time", () => {
  const random = seededRandom(3);
  const blocks = [
    { at: 0, rows: 3, width: 8, bits: 8 },
    { at: 24, rows: 4, width: 8, bits: 4 },
  ];
  const bytes = quantise(
    Float32Array.from({ length: 56 }, () => random() - 0.5),
    blocks,
  );
  const [whole, byRows] = [new Float32Array(56), new Float32Array(56)];
  dequantise(bytes, blocks, whole);
  const writeRow = rowDequantiser(bytes, blocks, byRows);
  writeRow(3);
  expect(byRows).toEqual(whole.map((value, at) => (at >> 3 === 3 ? value : 0)));
  for (const row of [6, 0, 2, 3, 1, 5, 4]) writeRow(row);
  expect(byRows).toEqual(whole);
});

test("altered utterances keep their breaks with the right characters", () => {
  const utterance = parseMarked("“他说#3：涨了#1三百#1二十元#2，3.5%#4。”");
  expect(formatMarked(withoutPunctuation(utterance))).toBe("他说#3涨了#1三百#1二十元#23.5%#4");
  expect(formatMarked(withForeignWords(utterance, segmenter, () => 0.4))).toBe("“他说#3：涨了#1000元#2，3.5%#4。”");
  expect(formatMarked(withForeignWords(parseMarked("喜欢#1音乐#4。"), segmenter, () => 0.8))).toBe(
    "喜欢#1New#1 York#4。",
  );
  expect(formatMarked(joined([parseMarked("你#1来#4！"), parseMarked("我#1走#4。")], () => 0))).toBe(
    "你#1来#4，我#1走#4。",
  );
});

test("calibration recovers a known distortion, and the threshold that is best for F1", () => {
  const random = seededRandom(1);
  const real = Array.from({ length: 20_000 }, () => 8 * random() - 5);
  const truths = real.map((odds) => random() < logistic(odds));
  const [slope, shift] = fitScaling({ odds: real.map((odds) => 4 * odds + 2), truths });
  expect(slope).toBeCloseTo(0.25, 1.5);
  expect(shift).toBeCloseTo(-0.5, 0.8);
  // For calibrated chances the best threshold is half the best F1, which is about 0.79 here.
  expect(Math.abs(bestThreshold(real.map(logistic), truths) - 0.395)).toBeLessThan(0.06);
  expect(fitScaling({ odds: [], truths: [] })).toEqual([1, 0]);
});
