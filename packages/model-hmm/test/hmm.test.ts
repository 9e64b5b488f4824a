import { readFileSync } from "node:fs";
import { decodeModel, packJson } from "@yunlu/core";
import { markText, PETS as train, testCharacterModel, utterance } from "@yunlu/test-toys";
import { describe, expect, it } from "vitest";
import { countSteps, hmm, lexicalizedHmm, lexicalizedScores, standardScores } from "../src/index.ts";

describe("the scores", () => {
  const corpus = ["甲 乙#1 丙#4", "甲 乙 丁#4", "甲 乙#1 丁#4", "丁#1 乙#1 丙#4"].map(utterance);
  const counts = countSteps(corpus, { minCount: 1, lexicalized: true });

  function chance({ lexicon, withSmoothing }, w2, t1, w1, t, word) {
    return Math.exp(withSmoothing(1e-9)(lexicon.id(w2), t1, lexicon.id(w1), t, lexicon.id(word)));
  }

  it("are formula 2.3.2 without smoothing", () => {
    // 乙|丙 is 2 of the 12 boundaries, clause edges included, and a boundary follows 3 of the 4 joins.
    expect(chance(standardScores(counts), "甲", 0, "乙", 1, "丙")).toBeCloseTo((2 / 12) * (3 / 4));
  });

  it("are formula 2.4.2 without smoothing, counting the whole condition", () => {
    // 丙 follows 1 of the 2 boundaries after 甲乙, and a boundary follows 2 of the 3 joined 甲乙.
    expect(chance(lexicalizedScores(counts), "甲", 0, "乙", 1, "丙")).toBeCloseTo((1 / 2) * (2 / 3));
  });

  it("of the lexicalized HMM sum to 1 after any history, seen or not", () => {
    const { lexicon, withSmoothing } = lexicalizedScores(
      countSteps([...train, utterance("天安门#1 莫名其妙#4")], { minCount: 1, lexicalized: true }),
    );
    const score = withSmoothing(2);
    for (const [w2, t1, w1] of [
      ["我", 0, "的"],
      ["老师", 1, "朋友"],
      ["鹦", 0, "鹉"],
    ]) {
      const steps = lexicon.spellings.flatMap((_, word) =>
        [0, 1].map((t) => score(lexicon.id(w2), t1, lexicon.id(w1), t, word)),
      );
      expect(steps.reduce((sum, step) => sum + Math.exp(step), 0)).toBeCloseTo(1, 9);
    }
  });

  it("of the standard HMM need no second word back", () => {
    const [full, summed] = [true, false].map((lexicalized) =>
      standardScores(countSteps(train, { minCount: 1, lexicalized })),
    );
    const step = [0, 0, full.lexicon.id("的"), 1, full.lexicon.id("朋友")];
    expect(summed.withSmoothing(2)(...step)).toBe(full.withSmoothing(2)(...step));
  });
});

it("shows its probability tables", async () => {
  const text = await lexicalizedHmm.inspect(await lexicalizedHmm.train({ train }, { minCount: 1 }));
  expect(text).toMatch(/0\.000 +0\/3 +我 的/);
  expect(text).toMatch(/1\.000 +3\/3 +我 N 的/);
});

describe.each([hmm, lexicalizedHmm])("$name", (kind) => {
  testCharacterModel(kind);

  it("refuses an empty corpus, a bad parameter and counts of words that it does not have", async () => {
    await expect(kind.train({ train: [] })).rejects.toThrow(/no words to learn from/);
    await expect(kind.train({ train }, { smoothing: 0 })).rejects.toThrow(/smoothing/);
    const { card } = await kind.train({ train });
    await expect(kind.load({ card, payload: packJson({ words: ["我"], rows: [[0, 1, 0, 1, 3, 1]] }) })).rejects.toThrow(
      /invalid model data.*lexicon/,
    );
  });

  it("opens a file of the first release", async () => {
    const file = decodeModel(readFileSync(new URL(`fixtures/${kind.name}-v1.model`, import.meta.url)));
    expect(markText(await kind.load(file), "他的老师喜欢你的小猫。")).toBe("他的#1老师#1喜欢#1你的#1小猫#4。");
  });
});
