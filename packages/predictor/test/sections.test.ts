import { expect, it } from "vitest";
import { formatBreaks } from "../src/index.ts";
import { load, starter } from "./toys.ts";

const sentences = starter().map(({ text }) => text);
const paragraphs = (count, write) =>
  Array.from({ length: count }, (_, index) => write(sentences[index % sentences.length], index)).join("\n\n");
const absolute = (sections) =>
  sections.flatMap(({ start, breaks }) => breaks.map((found) => ({ ...found, offset: start + found.offset })));

it("the sections of a long document have the breaks and the spoken text of the whole", async () => {
  const predictor = await load("scored", { input: "markdown", spellOut: true, marks: true });
  const text = paragraphs(4000, (one, index) => (index % 3 ? `“**第${index}**#2${one}”` : `> ${one}[laughter]好。`));
  const sections = [...predictor.sections(text)];
  const whole = predictor.mark(text);
  expect(sections.length).toBeGreaterThan(1);
  expect(absolute(sections)).toEqual(whole.breaks);
  for (const format of ["baker", "speech"])
    expect(sections.map((section) => formatBreaks(section, format)).join("")).toBe(formatBreaks(whole, format));
});

it.each([
  ["without paragraphs", "今天天气真好。"],
  ["without punctuation", "今天天气真好"],
])("a text %s comes in sections too", async (_, piece) => {
  const text = piece.repeat(36_000);
  const texts = Array.from((await load("silent")).sections(text), (section) => section.text);
  expect(texts.join("")).toBe(text);
  expect(Math.max(...texts.map(({ length }) => length))).toBeLessThan(210_000);
});

it("a short text is one section, with the tree and the chunks of the whole", async () => {
  const predictor = await load("erratic", { maxLength: 9 });
  for (const text of ["", "雨停了。走吧，快点儿。"]) {
    const [section, ...others] = predictor.sections(text);
    expect(others).toEqual([]);
    expect([section.sentences(), section.chunks()]).toEqual([
      predictor.predict(text).sentences,
      predictor.chunks(text),
    ]);
  }
});

it("an error in a later section names its line in the whole text", async () => {
  const predictor = await load("silent", { pinyin: true });
  const text = `${`好${"…".repeat(98)}。\n`.repeat(600)}<phoneme ph="xx">行</phoneme>`;
  expect(() => [...predictor.sections(text)]).toThrow("601");
});
