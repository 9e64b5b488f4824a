import { encoderUrl, openModelUrl, shippedModelUrl } from "@yunlu/model-neural";
import { loadPredictor } from "@yunlu/predictor";
import { expect, test } from "vitest";
import { OPEN_SOURCES } from "../src/neural/open-sources.ts";
import { agreementWithSilences } from "../src/neural/silences.ts";
import { keptWhole } from "../src/neural/unseen-words.ts";
import { cardOf, dataOutside } from "./cards.ts";

test.each([
  ["open model", openModelUrl()],
  ["encoder", encoderUrl()],
])("the %s, its start and its teachers learnt only from data that allows commercial use", (_, url) => {
  expect(cardOf(url).trainedOn.length).toBeGreaterThan(0);
  expect(dataOutside(OPEN_SOURCES, url)).toEqual([]);
});

test("the same check finds Baker in the default model", () => {
  expect(dataOutside(OPEN_SOURCES, shippedModelUrl()).map(({ name }) => name)).toContain("Baker");
});

test("no open source is a restricted file, or has restricted terms", () => {
  for (const { files, terms } of OPEN_SOURCES) {
    expect(files.join(" ")).not.toMatch(/baker|pku|zh-ud-|pauses/);
    expect(terms).not.toMatch(/-NC|non-commercial|research use/);
  }
});

test("agreement with silences counts #2 and up, and not the end", () => {
  const at = (...pairs) => ({ text: "甲乙丙丁戊", breaks: pairs.map(([offset, level]) => ({ offset, level })) });
  expect(agreementWithSilences(() => at([1, 1], [2, 3], [3, 2], [5, 4]), [at([1, 2], [2, 2])])).toBe(50);
});

test.each(["neural", "open"])("%s keeps nine in ten unseen names and words whole", async (model) => {
  const predictor = await loadPredictor({ model });
  for (const { whole, of } of Object.values(keptWhole((text) => predictor.mark(text), "dev")))
    expect(whole / of).toBeGreaterThanOrEqual(0.9);
});
