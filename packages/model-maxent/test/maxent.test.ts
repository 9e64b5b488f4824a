import { readFileSync } from "node:fs";
import { decodeModel, encodeModel, packJson, unlabelled } from "@yunlu/core";
import { expectWellFormed, markWords, utterance } from "@yunlu/test-toys";
import { expect, it } from "vitest";
import { extractExamples, maxent, PunctuationModel } from "../src/index.ts";
import { unpackPhraser } from "../src/payload.ts";
import { settings, text, train } from "./toy.ts";

const LINE = "天/n 亮/a 了/ul 他们/r 去/v 买/v 鸡蛋/n";
const PHRASED = "天#1亮#1了#2他们#1去#1买#1鸡蛋#4";

const fit = (split) => PunctuationModel.fit(extractExamples(text, settings.cutoff), { ...settings, split, seed: 1 });

it("breaks where the text had commas", async () => {
  const file = await maxent.train({ train, text: text.map(unlabelled) }, settings);
  expect(markWords(await maxent.load(decodeModel(encodeModel(file))), LINE)).toBe(PHRASED);
});

it("learns from the training corpus's own punctuation when it has no other text", async () => {
  expect(markWords(await maxent.load(await maxent.train({ train: text }, { ...settings, miThreshold: 9 })), LINE)).toBe(
    PHRASED,
  );
});

it("segments text that has no words", async () => {
  const file = await maxent.train(
    { train: [], text: text.map((passage) => ({ text: passage.text })) },
    { ...settings, miThreshold: 9 },
  );
  const breaks = (await maxent.load(file)).predict({ text: "天黑了他们去买面包" });
  expect(breaks.filter(({ level }) => level === 2)).toEqual([{ offset: 3, level: 2 }]);
});

it("puts a comma in the level that the split gives it", () => {
  const { words } = utterance(LINE);
  expect(fit(7).chances(words)[2][0]).toBeGreaterThan(0.5);
  expect(fit(6).chances(words)[2][1]).toBeGreaterThan(0.5);
});

it("scores exactly alike after saving", async () => {
  const { words } = utterance(LINE);
  const { payload } = await maxent.train({ train, text }, settings);
  expect(unpackPhraser(payload).model.chances(words)).toEqual(fit(7).chances(words));
});

it("gives the same bytes for the same data and seed", async () => {
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map((seed) => maxent.train({ train, text, seed }, settings)),
  );
  expect(encodeModel(again)).toEqual(encodeModel(first));
  expect(other.payload).not.toEqual(first.payload);
});

it("puts ordered breaks in the gaps of any string, the last a 4", async () => {
  const predictor = await maxent.load(await maxent.train({ train, text }, settings));
  expectWellFormed(predictor, [..."天黑了𠮷，。“ 3%a", "__proto__", "constructor"]);
});

it("refuses text without punctuation, a bad parameter and weights that do not fit the features", async () => {
  await expect(maxent.train({ train })).rejects.toThrow(/learns from punctuation/);
  await expect(maxent.train({ train: [] })).rejects.toThrow(/learns from punctuation/);
  await expect(maxent.train({ train, text }, { split: 0 })).rejects.toThrow(/split/);
  const { card } = await maxent.train({ train, text }, settings);
  const payload = packJson({
    words: [],
    tags: [],
    templates: [{ name: "B", keyGaps: [0] }],
    weights: [1],
    adhesion: [],
  });
  await expect(maxent.load({ card, payload })).rejects.toThrow("1 weights for 1 features");
});

it("shows its levels, features and adhesion pairs", async () => {
  const shown = await maxent.inspect(await maxent.train({ train, text }, settings));
  expect(shown).toContain("Level 2 (λ2 = 0.1): —— 、");
  expect(shown).toMatch(/-0\.\d\d +0\.\d\d {2}P-1=n P\+1=n/);
  expect(shown).toMatch(/a ul +\d\.\d\d {2}0\/2/);
});

it("opens a file of the first release", async () => {
  const file = decodeModel(readFileSync(new URL("fixtures/maxent-v1.model", import.meta.url)));
  expect(markWords(await maxent.load(file), LINE)).toBe(PHRASED);
});
