import { INPUTS } from "@yunlu/text";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatBreaks } from "../src/index.ts";
import { damaged, wellFormed } from "./documents-sources.ts";
import { collect, load, marked, RUNS } from "./toys.ts";

const FEW = { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 6) };
const letters = (text) => text.replace(/[^\p{L}\p{N}]/gu, "");
const untagged = (text) => text.replace(/<break time="1s"\/>|\[laughter\]|<#1\.5#>/g, "");
const speechOf = (parts) => parts.map((part) => formatBreaks(part, "speech")).join("");
const inside = (offsets, spans) => offsets.filter((at) => spans.some(({ start, end }) => start < at && at < end));
const pieceLengths = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 5 });
const streamOptions = fc.record({ maxLength: fc.integer({ min: 30, max: 90 }), clauses: fc.boolean() });

function* cut(text, lengths) {
  for (let at = 0, count = 0; at < text.length; count++) yield text.slice(at, (at += lengths[count % lengths.length]));
}

describe.each(INPUTS)("any %s document", (input) => {
  const anyDocument = fc.oneof(
    wellFormed(input).map(({ text }) => text),
    damaged(input),
  );

  it("comes back when its marks are taken out", async () => {
    const predictor = await load("erratic", { input });
    // In plain lines, the user's own #1 is escaped.
    const texts = anyDocument.filter((text) => input !== "lines" || !/#[1-4](?!\.5#>)|(?<!<)#1/.test(text));
    const property = fc.property(texts, (text) => {
      const prediction = predictor.mark(text);
      const written = formatBreaks(prediction);
      expect(prediction.text).toBe(text);
      expect(written).toHaveLength(text.length + 2 * prediction.breaks.length);
      expect(written.replace(/#[1-4]/g, "")).toBe(text.replace(/#[1-4]/g, ""));
    });
    fc.assert(property, FEW);
  });

  it("says its words and no others, and has marks only after them", async () => {
    const predictor = await load("words", { input });
    const property = fc.property(wellFormed(input), ({ text, words, silent }) => {
      const prediction = predictor.mark(text);
      const offsets = prediction.breaks.map(({ offset }) => offset);
      expect(letters(untagged(speechOf([prediction])))).toBe(letters(words));
      expect(inside(offsets, silent)).toEqual([]);
      for (const offset of offsets) expect(text.slice(0, offset)).toMatch(/[\p{L}\p{N}]$/u);
      expect(prediction.breaks.at(-1)?.level).toBe(words ? 4 : undefined);
    });
    fc.assert(property, FEW);
  });

  it("says the same words when it is streamed in any pieces", async () => {
    const predictor = await load("scored", { input });
    const property = fc.asyncProperty(anyDocument, pieceLengths, streamOptions, async (text, lengths, options) => {
      const chunks = await collect(predictor.stream(cut(text, lengths), options));
      expect(chunks.map((chunk) => chunk.text).join("")).toBe(text);
      expect(letters(speechOf(chunks))).toBe(letters(speechOf([predictor.mark(text)])));
    });
    await fc.assert(property, FEW);
  });

  it("is never cut inside markup", async () => {
    const predictor = await load("scored", { input });
    const property = fc.asyncProperty(
      wellFormed(input),
      pieceLengths,
      streamOptions,
      async (document, lengths, options) => {
        const streamed = await collect(predictor.stream(cut(document.text, lengths), options));
        const starts = [...streamed, ...predictor.chunks(document.text, options)].map(({ start }) => start);
        expect(inside(starts, document.markup)).toEqual([]);
      },
    );
    await fc.assert(property, FEW);
  });
});

it.each([
  ["markdown", "\ufeff# 题\r\n- 甲\r\n- **乙**\r\n", "\ufeff# 题#4\r\n- 甲#4\r\n- **乙#4**\r\n"],
  ["markdown", "运行`foo`，再运行`a.b`。好", "运行`foo#2`，再运行`a.b#4`。好#4"],
  ["markdown", "| 12 | 345 | Mr. | 李 |\n|-|-|-|-|", "| 12#3 | 345#3 | Mr.#3 | 李#4 |\n|-|-|-|-|"],
  ["html", "<td>甲</td><td>&#20320;</td>", "<td>甲#3</td><td>&#20320;#4</td>"],
  ["ssml", "<voice>甲</voice><voice>乙</voice>", "<voice>甲#3</voice><voice>乙#4</voice>"],
  ["markdown", '[甲](#1-a)<b style="color:#333">乙', '[甲](#1-a)<b style="color:#333">乙#4'],
  ["prose", "事\r\n情\r\n\r\n完", "事\r\n情#4\r\n\r\n完#4"],
  ["verse", "空山不见人，月落乌啼霜满天", "空山#2不见人#2，月落#1乌啼#2霜满天#4"],
])("%s: the layout of %j alone gives its pauses", async (input, text, expected) => {
  expect(marked(await load("silent", { input }), text)).toBe(expected);
});

it("warns of text that is not spoken, whole or streamed, and a call's listener replaces that of loading", async () => {
  const [loaded, own] = [[], []];
  const predictor = await load("silent", { input: "markdown", onWarning: (message) => loaded.push(message) });
  predictor.mark("好。\n<think>想");
  await collect(predictor.stream([..."好。\n<think>想"], { onWarning: (message) => own.push(message) }));
  expect(loaded).toEqual(["line 2: 1 character is not spoken, because a think block is never closed"]);
  expect(own).toEqual(loaded);
});

it.each(["lines", "markdown"])("leaves stage directions out of %s on request", async (input) => {
  const predictor = await load("silent", { input, skipStageDirections: true });
  const text = "（叹气。）好吧。【开心】走！";
  expect(marked(predictor, text)).toBe("（叹气。）好吧#4。【开心】走#4！");
  expect(speechOf(await collect(predictor.stream([...text])))).toMatch(/^好吧。走！\n?$/);
  expect(speechOf([predictor.mark(text, { skipStageDirections: false })])).toContain(text);
});

describe("a stream", () => {
  /** How many of the source's characters had been read when the first words came out. */
  async function readUntilSpeech(input, text) {
    let count = 0;
    const source = (function* () {
      while (count < text.length) yield text[count++];
    })();
    for await (const chunk of (await load("silent", { input })).stream(source)) if (letters(speechOf([chunk]))) break;
    return count;
  }
  const MORE = "后面还有很多话。".repeat(200);

  it.each([
    ["markdown", "## 标题\n"],
    ["markdown", "- 第一项\n- "],
    ["markdown", "**没有关上的一句话。"],
    ["markdown", "如果a<b就停下。"],
    ["markdown", "见[没有关上的一句话。"],
    ["markdown", "<think>想。</think>好的。"],
    ["markdown", "代码如下：\n```js\n"],
    ["html", "<h1>标题</h1>"],
    ["ssml", "<speak><s>你好</s>"],
    ["prose", "第一章\n"],
    ["verse", "床前明月光\n"],
    ["srt", "1\n00:00:01,000 --> 00:00:02,000\n大家好。"],
    ["lrc", "[00:01.00]大家好。"],
  ])("of %s speaks within three characters of %j", async (input, start) => {
    expect(await readUntilSpeech(input, start + MORE)).toBeLessThanOrEqual(start.length + 3);
  });

  it("speaks again after a fence that is never closed", async () => {
    expect(await readUntilSpeech("markdown", "```js\nlet a;\n" + MORE)).toBeLessThan(1100);
  });
});
