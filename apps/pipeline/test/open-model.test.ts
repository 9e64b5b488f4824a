import { existsSync, readFileSync } from "node:fs";
import { gapOffsets } from "@yunlu/core";
import { encoderUrl, openModelUrl, shippedModelUrl } from "@yunlu/model-neural";
import { loadPredictor } from "@yunlu/predictor";
import { expect, test } from "vitest";
import { OPEN_SOURCES } from "../src/neural/open-sources.ts";
import { agreementWithSilences } from "../src/neural/silences.ts";
import { keptWhole } from "../src/neural/unseen-words.ts";
import { inData, inWorkspace } from "../src/shared/paths.ts";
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

test.each([0, 1])("a model that gives level %i at every gap keeps no unseen word", (level) => {
  const mark = (text) => ({ text, breaks: level ? gapOffsets(text).map((offset) => ({ offset, level })) : [] });
  expect(Object.values(keptWhole(mark, "dev")).map(({ whole }) => whole)).toEqual([0, 0]);
});

test("no file that the open model learns from has an unseen name or word", () => {
  const paths = OPEN_SOURCES.flatMap(({ files }) => files).map((file) =>
    (file.startsWith("data/") ? inWorkspace : inData)(file),
  );
  if (!paths.every(existsSync))
    console.warn("Skipping the open corpora in the search for unseen words: they are not there.");
  const marked = /(?<=^name .*).\[.*\]|(?<=^word .*)\[.*\]/gm;
  const words = readFileSync(inWorkspace("data/words/unseen.txt"), "utf8").match(marked);
  expect(words.length).toBeGreaterThan(200);
  const anyWord = new RegExp(words.join("|").replace(/[[\]]/g, ""));
  for (const path of paths.filter(existsSync))
    expect(anyWord.exec(readFileSync(path, "utf8").replace(/#\d|[%$]/g, ""))?.[0], path).toBeUndefined();
});

test.each(["neural", "open"])("%s keeps nine in ten unseen names and words whole", async (model) => {
  const predictor = await loadPredictor({ model });
  for (const { whole, of } of Object.values(keptWhole((text) => predictor.mark(text), "dev")))
    expect(whole / of).toBeGreaterThanOrEqual(0.9);
});
