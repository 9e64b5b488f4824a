import { readFileSync } from "node:fs";
import { decodeModel, packJson } from "@yunlu/core";
import { Lexicon, walkPath } from "@yunlu/lexical";
import { markText, PETS as train, testCharacterModel, utterance } from "@yunlu/test-toys";
import { describe, expect, it } from "vitest";
import { countFormations, HybridModel, unknownWord, unknownWordCharacters, unknownWordTwoStage } from "../src/index.ts";

describe("formula 3.2.1, without smoothing", () => {
  const counts = countFormations(["甲 乙#1 丙丁#4", "甲#1 乙#1 丙丁#4", "甲 丙#4", "丁 乙#4"].map(utterance), 1);
  const lexicon = new Lexicon(counts.words);
  const path = [
    ["甲", 1],
    ["乙", 0],
    ["丙丁", 1],
  ].map(([word, boundary]) => ({ word: lexicon.id(word), boundary }));

  function chance(method, innerBigrams) {
    const score = new HybridModel(counts, method).score({ smoothing: 1e-9, innerBigrams });
    let sum = 0;
    walkPath(path, (...step) => (sum += score(...step)));
    return Math.exp(sum);
  }

  // 甲 is first in 2 of 3 and 乙 last in 2 of 3; 丙丁 is always alone. 甲 and 乙 join in 1 of 2; 乙 and 丙丁 never.
  const patterns = (2 / 3) * (2 / 3);
  const junctures = 1 / 2;
  // 甲 opens 3 of 4 clauses and 丙丁 follows 2 of 3 乙. The inner bigram is 乙 after 2 of 3 甲.
  const outerBigrams = (3 / 4) * (2 / 3);

  it("multiplies patterns, junctures and bigrams", () => {
    expect(chance("integrated", true)).toBeCloseTo(patterns * junctures * outerBigrams * (2 / 3), 6);
  });

  it("leaves out the inner bigrams when read as printed", () => {
    expect(chance("integrated", false)).toBeCloseTo(patterns * junctures * outerBigrams, 6);
  });

  it("counts patterns over characters for M5", () => {
    // 丙 is first in 2 of 3, and 丁 last in 2 of 3.
    expect(chance("characters", false)).toBeCloseTo(patterns * (2 / 3) * (2 / 3) * junctures * outerBigrams, 6);
  });
});

it("lets only the integrated search overrule the bigram's segmentation", async () => {
  // The bigram prefers 甲乙 丙, but that pair is as often joined as not, while 甲 乙丙 is always parted.
  const lines = [...Array(3).fill(["甲乙 丙#4", "甲乙#1 丙#4"]).flat(), ...Array(4).fill("甲#1 乙丙#4")];
  const marked = async (kind) =>
    markText(
      await kind.load(await kind.train({ train: lines.map(utterance) }, { minCount: 1, smoothing: 0.01 })),
      "甲乙丙",
    );
  expect(await marked(unknownWord)).toBe("甲#1乙丙#4");
  expect(await marked(unknownWordTwoStage)).not.toContain("甲#1");
});

it("shows its probability tables", async () => {
  const text = await unknownWord.inspect(await unknownWord.train({ train }, { minCount: 1, smoothing: 0.001 }));
  expect(text).toContain("0.000  0.000  0.000  1.000  的");
  expect(text).toContain("1.000  天气 预报");
});

describe.each([unknownWord, unknownWordTwoStage, unknownWordCharacters])("$name", (kind) => {
  testCharacterModel(kind);

  it("refuses an empty corpus, a bad parameter and counts of words that it does not have", async () => {
    await expect(kind.train({ train: [] })).rejects.toThrow(/no words to learn from/);
    await expect(kind.train({ train }, { smoothing: 0 })).rejects.toThrow(/smoothing/);
    const { card } = await kind.train({ train });
    await expect(kind.load({ card, payload: packJson({ words: ["我"], places: [], pairs: [] }) })).rejects.toThrow(
      /invalid model data.*lexicon/,
    );
  });

  it("opens a file of the first release", async () => {
    const file = decodeModel(readFileSync(new URL(`fixtures/${kind.name}-v1.model`, import.meta.url)));
    expect(markText(await kind.load(file), "他的老师喜欢你的小猫。")).toBe("他的#1老师#1喜欢#1你的#1小猫#4。");
  });
});
