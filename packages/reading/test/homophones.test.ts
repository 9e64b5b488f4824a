import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SYLLABLE_CHARACTERS } from "../src/readings/homophones.generated.ts";
import { findEngineTags, homophoneOf, onlyReading, withToneMark } from "../src/readings/index.ts";

test("a homophone has one reading, and a polyphone has no only reading", () => {
  expect(["hang2", "zhang3", "dei3", "de5"].map(homophoneOf)).toEqual(["航", "掌", undefined, undefined]);
  expect([..."于行一不a"].map(onlyReading)).toEqual(["yu2", undefined, undefined, undefined, undefined]);
});

test("each homophone has just that reading in the standard dictionary", ({ skip }) => {
  const path = join(process.env.YUNLU_DATA ?? "", "pinyin/characters/kTGHZ2013.txt");
  skip(!existsSync(path), "YUNLU_DATA has no pinyin/characters");
  const lines = readFileSync(path, "utf8").matchAll(/: (\S+) +# (.)/gu);
  const standard = new Map(Array.from(lines, ([, readings, character]) => [character, readings]));
  const rows = SYLLABLE_CHARACTERS.split("\n").map((line) => line.split(","));
  const chosen = rows.filter(([, best]) => best);
  expect(chosen.length).toBeGreaterThan(900);
  expect(chosen.filter(([syllable, best]) => standard.get(best) !== withToneMark(syllable))).toEqual([]);
});

test.each([
  ["数组a[b][i]", "cosyvoice"],
  ["A4纸和MP3", "index-tts"],
  ["银HANG2", "azure"],
  ["图(a1)和(mp3)", "minimax"],
  ["一(hang2)", "azure"],
  ["<银行|HANG2>", "index-tts"],
])("%s holds no tag for %s", (text, engine) => expect(findEngineTags(text, engine)).toEqual([]));
