import { parseMarked } from "@yunlu/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  bootstrapInterval,
  confusionMatrix,
  pairedBootstrap,
  scoreBoundaries,
  scoreTallies,
  tallyJunctures,
  tallyWords,
  TIERS,
} from "../src/index.ts";

const gold = [parseMarked("今天#2天气#1真好#3，走吧#4。")];
const predicted = [parseMarked("今天#1天气真#1好，#3走吧#4")];

test("boundary scores are cumulative, with and without the utterance end", () => {
  const inner = scoreBoundaries(gold, predicted);
  expect(inner.PW.f1).toBeCloseTo(200 / 3);
  expect(inner.PPH).toMatchObject({ precision: 100, recall: 50 });
  expect(inner.IPH.f1).toBe(100);
  expect(scoreBoundaries(gold, predicted, { ends: true }).PW.f1).toBe(75);
});

test("boundary scores equal a count over the levels themselves", () => {
  const level = fc.integer({ min: 0, max: 4 });
  const corpus = fc.array(fc.array(fc.tuple(level, level, fc.constantFrom("", "，")), { minLength: 1 }));
  const property = fc.property(corpus, fc.boolean(), (lines, ends) => {
    const write = (side) =>
      lines.map((line) => parseMarked(line.map((gap) => `字${gap[2]}${gap[side] ? `#${gap[side]}` : ""}`).join("")));
    const scores = scoreBoundaries(write(0), write(1), { ends });
    const gaps = lines.flatMap((line) => [...line.slice(0, -1), ...(ends ? [[4, 4]] : [])]);
    TIERS.forEach((tier, below) => {
      const hits = gaps.filter(([a, b]) => a > below && b > below).length;
      const all = gaps.filter(([a]) => a > below).length + gaps.filter(([, b]) => b > below).length;
      expect(scores[tier].f1).toBeCloseTo(all && (200 * hits) / all);
    });
  });
  fc.assert(property, { seed: 1 });
});

test("the end is a break even where the corpus writes none", () => {
  const scores = scoreBoundaries([parseMarked("你好#1世界。")], [parseMarked("你好#1世界#4。")], { ends: true });
  expect(TIERS.map((tier) => scores[tier].precision)).toEqual([100, 100, 100]);
});

test("different texts or counts are refused", () => {
  expect(() => scoreBoundaries(gold, [parseMarked("明天#4")])).toThrow("line 1: the texts differ");
  expect(() => scoreBoundaries(gold, [])).toThrow("1 gold utterances, but 0 predicted");
});

test("the confusion matrix has gold levels as rows", () => {
  const matrix = confusionMatrix(gold, predicted);
  expect([matrix[2][1], matrix[1][0], matrix[0][1], matrix[3][3], matrix[0][0], matrix[4][4]]).toEqual([
    1, 1, 1, 1, 3, 0,
  ]);
});

test("juncture accuracy sees only the junctures", () => {
  const tally = tallyJunctures([{ offset: 2 }, { offset: 4 }], gold[0].breaks, predicted[0].breaks, 1);
  expect(scoreTallies([tally])).toMatchObject({ accuracy: 50, precision: 100 });
});

test("a word is right only when both its ends are", () => {
  expect(tallyWords(gold, predicted)[0]).toMatchObject({ hits: 2, gold: 4, predicted: 4 });
  expect(tallyWords(gold, predicted, (word) => word.includes("天"))[0]).toMatchObject({ hits: 1, gold: 2 });
});

test("the bootstrap interval is seeded, and near the binomial one", () => {
  const tallies = Array.from({ length: 400 }, (_, index) => ({ hits: index % 2, predicted: 1, gold: 1, total: 2 }));
  const interval = bootstrapInterval(tallies);
  expect(interval).toEqual(bootstrapInterval(tallies));
  expect(interval.value).toBe(50);
  // 2 · 1.96 · sqrt(0.25 / 400) = 9.8 points
  expect(Math.abs(interval.high - interval.low - 9.8)).toBeLessThan(1);
  expect(pairedBootstrap(tallies, tallies)).toEqual({ value: 0, low: 0, high: 0 });
  expect(pairedBootstrap(tallies.with(0, tallies[1]), tallies).value).toBeCloseTo(0.25);
});
