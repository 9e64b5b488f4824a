import { formatBreaks, loadPredictor } from "@yunlu/predictor";
import { expect, test } from "vitest";
import { file, succeed } from "./harness.ts";

// Signs make the document long enough for two sections, and cost the model nothing.
const TEXT = `第3章有${"…".repeat(490)}场雨。\n\n`.repeat(120);
const book = file("book.md", TEXT);
const predictor = await loadPredictor({ input: "markdown", spellOut: true });

test("a document of several sections is written as one", async () => {
  expect([...predictor.sections(TEXT)]).toHaveLength(2);
  const whole = predictor.predict(TEXT);
  const written = (...flags) => succeed(["predict", book, "--spell-out", ...flags]);
  expect(await written("--format", "ssml")).toBe(`${formatBreaks(whole, "ssml")}\n`);
  const { sentences, ...record } = JSON.parse(await written("--format", "json", "--tree"));
  expect(record).toEqual(JSON.parse(formatBreaks(whole, "json")));
  expect(sentences).toEqual(whole.sentences);
});
