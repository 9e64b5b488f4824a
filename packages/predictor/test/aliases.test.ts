import { expect, it } from "vitest";
import { formatBreaks } from "../src/index.ts";
import { collect, load } from "./toys.ts";

const SSML = '<speak><sub alias="世贸">WTO</sub>有<sub alias="2个">二</sub>。走。</speak>';

it("with pinyin, a <sub> is read as its alias, whole or streamed", async () => {
  const predictor = await load("silent", { input: "ssml", pinyin: true });
  const whole = predictor.mark(SSML);
  expect(whole.text).toBe(SSML);
  expect(formatBreaks(whole, "speech").trim()).toBe("世贸有两个。走。");
  const said = (parts) => parts.flatMap(({ syllables }) => syllables.map(({ citation }) => citation)).join(" ");
  const streamed = await collect(predictor.stream([...SSML]));
  for (const parts of [[whole], predictor.chunks(SSML, { maxLength: 4 }), streamed]) {
    expect(said(parts)).toMatch(/^shi4 mao4 you3 liang3 ge[45] zou3$/);
    expect(parts.map(({ text }) => text).join("")).toBe(SSML);
  }
});

it("without pinyin, SSML output keeps the element", async () => {
  const predictor = await load("silent", { input: "ssml" });
  expect(formatBreaks(predictor.mark(SSML), "ssml")).toContain('<sub alias="世贸">WTO</sub>');
});
