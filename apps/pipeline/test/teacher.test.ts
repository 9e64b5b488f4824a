import fc from "fast-check";
import { gzipSync, strToU8 } from "fflate";
import { expect, test } from "vitest";
import { sharesTextWith } from "../src/prepare/held-out.ts";
import { chooseLessons } from "../src/teacher/lessons.ts";
import { packLabels, unpackLabels } from "../src/teacher/stored-labels.ts";

test("stored labels come back within a step of what they were, and in the order of their levels", () => {
  const gap = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { minLength: 3, maxLength: 3 });
  const chances = fc.array(
    gap.map((three) => three.sort((a, b) => b - a)),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(fc.uniqueArray(fc.tuple(fc.string(), chances), { selector: ([text]) => text }), (labels) => {
      const chancesOf = unpackLabels(packLabels(labels), "x.gz");
      expect(chancesOf("没有标注的句子")).toBeUndefined();
      for (const [text, given] of labels) {
        const stored = chancesOf(text);
        expect(stored).toHaveLength(given.length);
        stored.flat().forEach((chance, at) => expect(Math.abs(chance - given.flat()[at])).toBeLessThan(0.054));
        for (const three of stored) expect(three).toEqual(three.toSorted((a, b) => b - a));
      }
    }),
    { seed: 1, numRuns: 50 },
  );
});

test("damaged labels are refused with their place", () => {
  expect(() => unpackLabels(strToU8("not packed at all"), "x.gz")).toThrow("x.gz: cannot unpack");
  expect(() => unpackLabels(gzipSync(strToU8("AAAAAAAA fff\nAAAAAAAA ff\n")), "x.gz")).toThrow(
    /x\.gz.*2.*three digits/,
  );
});

const LONG = "城北新建的污水处理厂每天能够处理25万吨生活污水。";
const quota = (passages, long, short) => ({ source: { name: "toy" }, passages, long, short });

test("lessons have numbers both ways, and only the kinds of sentence that the quota wants", () => {
  const passages = [`${LONG}窗外的雨下了整整一夜。`, LONG];
  const { sentences, sources } = chooseLessons([quota(passages, 1, 0)], () => false);
  // 三十 is the stand-in that a model is shown for two digits.
  expect(sentences).toEqual([LONG.replace("25", "三十"), LONG.replace("25", "二十五")]);
  expect(sources).toEqual([{ name: "toy", role: "text", size: 2 }]);
  expect(chooseLessons([quota(passages, 0, 1)], () => false).sentences).toEqual(["窗外的雨下了整整一夜。"]);
});

test("a sentence that shares a long run with a test is no lesson, whatever its numbers", () => {
  const isTested = sharesTextWith([`据报道，${LONG}`]);
  expect(chooseLessons([quota([LONG, LONG], 1, 1)], isTested).sentences).toEqual([]);
  expect(isTested("城北新建的污水处理厂还没有完工。")).toBe(false);
});
