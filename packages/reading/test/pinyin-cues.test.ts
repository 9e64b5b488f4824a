import { readFileSync } from "node:fs";
import { fold } from "@yunlu/text";
import { describe, expect, onTestFinished, test } from "vitest";
import { openPinyinModelUrl } from "../src/open-pinyin-url.ts";
import { CUES } from "../src/pinyin/cues.ts";
import { openPinyin } from "../src/pinyin/index.ts";

const bytes = readFileSync(openPinyinModelUrl());
const said = (text) =>
  openPinyin(bytes)
    .read(text)
    .map(({ pinyin }) => pinyin)
    .join(" ");

describe.each(Object.entries(CUES))("the cue %s", (_, cue) => {
  const { words, example } = cue;
  const [, text, pinyin] = /^(\S+) (.+)$/.exec(example);

  test("is in simplified script", () => expect(fold(words)).toBe(words));

  test("decides its example", () => {
    expect(said(text)).toBe(pinyin);
    onTestFinished(() => void (cue.words = words));
    cue.words = "?";
    expect(said(text)).not.toBe(pinyin);
  });
});

test("cues match traditional script", () =>
  expect(["圖一顯示", "一樓", "發表一聲明"].map(said)).toEqual([
    "tu2 yi1 xian3 shi4",
    "yi1 lou2",
    "fa1 biao3 yi4 sheng1 ming2",
  ]));
