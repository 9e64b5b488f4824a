import { needsPinyin } from "@yunlu/output";
import { hasSpoken } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatBreaks, FORMATS } from "../src/index.ts";
import { anyText, collect, load, RUNS, TOYS } from "./toys.ts";

const graphemes = new Intl.Segmenter("zh", { granularity: "grapheme" });
const graphemeEnds = (text) =>
  new Set([...graphemes.segment(text)].map(({ index, segment }) => index + segment.length));
const joined = (parts) => parts.map(({ text }) => text).join("");
const absolute = (chunks) =>
  chunks.flatMap(({ start, breaks }) => breaks.map((found) => ({ ...found, offset: start + found.offset })));

function expectChunks(chunks, text, maxLength) {
  expect(joined(chunks)).toBe(text);
  for (const chunk of chunks) {
    expect(chunk.text.length).toBeGreaterThan(0);
    expect(chunk.text.length).toBeLessThanOrEqual(maxLength);
    expect(text.startsWith(chunk.text, chunk.start)).toBe(true);
    for (const { offset } of chunk.breaks) expect(offset > 0 && offset <= chunk.text.length).toBe(true);
  }
}

describe.each(Object.keys(TOYS))("for any string, with the %s model", (name) => {
  it("the text survives, and breaks ascend between graphemes to a last 4", async () => {
    const predictor = await load(name);
    const property = fc.property(anyText, fc.constantFrom(-1, 0, 1), (text, pauses) => {
      const prediction = predictor.predict(text, { pauses });
      const { breaks } = prediction;
      const ends = graphemeEnds(text);
      expect(prediction.text).toBe(text);
      expect(
        breaks.filter(({ offset }, index) => !ends.has(offset) || offset <= (breaks[index - 1]?.offset ?? 0)),
      ).toEqual([]);
      expect(breaks.at(-1)?.level).toBe(hasSpoken(text) ? 4 : undefined);
      expect(hasSpoken(text.slice(breaks.at(-1)?.offset ?? 0))).toBe(false);
      for (const format of FORMATS.filter((one) => !needsPinyin(one)))
        expect(formatBreaks(prediction, format)).toBeTypeOf("string");
      expect(JSON.parse(formatBreaks(prediction, "json"))).toEqual({
        text,
        breaks: breaks.map(({ weak: _weak, ...rest }) => rest),
      });
    });
    fc.assert(property, RUNS);
  });

  it("levels nest, and each depth of the tree joins back into the text", async () => {
    const predictor = await load(name);
    const property = fc.property(anyText, (text) => {
      const { sentences, breaks } = predictor.predict(text);
      expect(joined(sentences)).toBe(hasSpoken(text) ? text : "");
      const phrases = sentences.flatMap((sentence) => sentence.phrases);
      for (const sentence of sentences) expect(joined(sentence.phrases)).toBe(sentence.text);
      for (const phrase of phrases) expect(joined(phrase.words)).toBe(phrase.text);
      const words = phrases.flatMap((phrase) => phrase.words);
      expect(words.map(({ level }) => level)).toEqual(breaks.map(({ level }) => level));
      expect(
        words.filter(({ start, end }, index) => breaks[index].offset <= start || breaks[index].offset > end),
      ).toEqual([]);
      expect(words.filter(({ end }) => !graphemeEnds(text).has(end))).toEqual([]);
    });
    fc.assert(property, RUNS);
  });
});

describe("for any string", () => {
  it("chunks fit, join back and keep every break", async () => {
    const predictor = await load("erratic");
    const property = fc.property(anyText, fc.integer({ min: 2, max: 30 }), (text, maxLength) => {
      const chunks = predictor.chunks(text, { maxLength });
      expectChunks(chunks, text, maxLength);
      expect(absolute(chunks)).toEqual(predictor.mark(text).breaks);
      expect(chunks.every((chunk) => chunk.text.isWellFormed())).toBe(text.isWellFormed());
    });
    fc.assert(property, RUNS);
  });

  it("a stream's chunks fit and join back, however the text arrives", async () => {
    const predictor = await load("scored");
    const options = fc.record({
      maxLength: fc.integer({ min: 2, max: 30 }),
      clauses: fc.boolean(),
      marks: fc.boolean(),
    });
    const property = fc.asyncProperty(
      anyText,
      fc.integer({ min: 1, max: 9 }),
      options,
      async (text, size, settings) => {
        const pieces = text.match(new RegExp(`[^]{1,${size}}`, "g")) ?? [];
        const chunks = await collect(predictor.stream(pieces, settings));
        expectChunks(chunks, predictor.mark(text, settings).text, settings.maxLength);
      },
    );
    await fc.assert(property, RUNS);
  });

  it("a stream whose sentences fit has the sentence ends of the whole text", async () => {
    const predictor = await load("scored");
    // U+0D4E is a letter that takes whatever follows into its grapheme, even a full stop.
    const texts = anyText.filter((text) => !text.includes("\u0d4e"));
    const property = fc.asyncProperty(texts, async (text) => {
      const chunks = await collect(predictor.stream(text.split(""), { maxLength: 1000 }));
      const places = (breaks) => breaks.filter(({ level }) => level === 4).map(({ offset }) => offset);
      expect(places(absolute(chunks))).toEqual(places(predictor.mark(text).breaks));
    });
    await fc.assert(property, RUNS);
  });

  it("marks and kept words throw nothing and lose nothing", async () => {
    const predictor = await load("erratic");
    const property = fc.property(anyText, fc.nat(20), fc.nat(8), (text, at, length) => {
      const written = `${text.slice(0, at)}#2${text.slice(at)}`;
      const { text: plain, breaks } = predictor.predict(written, {
        marks: true,
        keepTogether: [text.slice(length, at)],
      });
      expect(plain).toBe(written.replace(/#[0-4]/g, ""));
      expect(breaks.filter(({ offset }) => !graphemeEnds(plain).has(offset))).toEqual([]);
      expect(breaks.at(-1)?.level).toBe(hasSpoken(plain) ? 4 : undefined);
    });
    fc.assert(property, RUNS);
  });
});
