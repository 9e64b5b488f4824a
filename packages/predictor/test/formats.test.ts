import fc from "fast-check";
import { SaxesParser } from "saxes";
import { expect, it } from "vitest";
import { engineRequests, formatBreaks } from "../src/index.ts";
import { anyText, collect, load, RUNS } from "./toys.ts";

const example = {
  text: "他说：“涨了5%，排名#1。”",
  breaks: [
    { offset: 2, level: 3 },
    { offset: 6, level: 1 },
    { offset: 8, level: 2 },
    { offset: 13, level: 4 },
  ],
};
const body = (ssml) => ssml.replace(/^<speak[^>]*>|<\/speak>$/g, "");

it.each([
  ["baker", "他说#3：“涨了#15%#2，排名＃1#4。”"],
  ["wetts", "他说 #3 涨了 #1 5% #2 排名1 #4"],
  ["paddlespeech", "他 说 ~ ： “ 涨 了 % 百 分 之 5 ` ， 排 名 # 1 $ 。 ” "],
  ["aishell3", "他说$涨了%百分之5$排名1$"],
])("writes %s", (format, wanted) => expect(formatBreaks(example, format)).toBe(wanted));

it("writes SSML with times by level, and nothing at #1", () => {
  expect(formatBreaks(example, "ssml")).toBe(
    '<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="zh-CN">' +
      '他说：<break time="300ms"/>“涨了5%，<break time="100ms"/>排名#1。”<break time="500ms"/></speak>',
  );
  expect(body(formatBreaks(example, "ssml", { times: { 1: 50, 2: 0, 3: 0, 4: 0 }, voice: 'a"b' }))).toBe(
    '<voice name="a&quot;b">他说：“涨了<break time="50ms"/>5%，排名#1。”</voice>',
  );
  expect(formatBreaks(example, "ssml", { strength: true })).toContain('他说：<break strength="medium"/>');
});

it("refuses an unknown format and a time that is no count of milliseconds", () => {
  expect(() => formatBreaks(example, "xml")).toThrow('there is no format "xml"');
  expect(() => formatBreaks(example, "ssml", { times: { 2: '1"/>' } })).toThrow("the duration for level 2");
});

it("writes well-formed SSML on one line that holds the text, for any string", async () => {
  const predictor = await load("erratic");
  const property = fc.property(anyText, anyText, (text, voice) => {
    const ssml = formatBreaks(predictor.mark(text), "ssml", { voice });
    const parser = new SaxesParser();
    let read = "";
    parser.on("text", (piece) => (read += piece));
    parser.write(ssml).close();
    expect(ssml).not.toMatch(/[\r\n]/);
    expect(read).toBe(text.replace(/(?![\t\n\r\u007f-\u009f])[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " "));
  });
  fc.assert(property, RUNS);
});

it("writes for the engine that a prediction or a chunk was made for", async () => {
  const predictor = await load("silent", { engine: "google" });
  const [streamed] = await collect(predictor.stream(["好。"]));
  for (const made of [predictor.predict("好。"), predictor.chunks("好。")[0], structuredClone(streamed)])
    expect(engineRequests(made)).toEqual(["<speak>好。</speak>"]);
  expect(engineRequests(predictor.mark("好。", { engine: "edge-tts" }))).toEqual(["好。"]);
  expect(formatBreaks(predictor.mark("好。"))).toBe("好#4。");
});
