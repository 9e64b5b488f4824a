// A case that a model has learnt by heart tests nothing.
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { inWorkspace } from "../src/shared/paths.ts";
import { CASES, linesOf } from "./known-cases.ts";
import { findOverlaps } from "./overlap.ts";

const entries = (line) => {
  const [, head, items] = /^(\S+).*?:(.*)/.exec(line);
  return items.split(" ").map((item) => item.replaceAll("~", head));
};
const spaced = (line) => line.split(" ");
const unmarked = (line) => [line.startsWith("{") ? JSON.parse(line).text : line.replace(/#\d/g, "")];

/** Every file of training data: the kind of its items, and how a line splits into them. */
const TRAINING = {
  "data/pinyin/characters.txt": ["word", entries],
  "data/pinyin/phrases.txt": ["phrase", entries],
  "data/pinyin/sentences.txt": ["phrase", entries],
  "data/pinyin/stand-ins.txt": ["word", entries],
  "data/pinyin/words.txt": ["word", entries],
  "data/starter/annotated.jsonl": ["sentence", unmarked],
  "data/starter/sentences.txt": ["sentence", unmarked],
  "data/starter/spoken.txt": ["sentence", unmarked],
  "data/starter/written.txt": ["sentence", unmarked],
  "data/words/recent.txt": ["word", spaced],
  "packages/model-neural/src/training/word-parts.ts": ["word", spaced],
};
/** The first is cases. The second holds no text, and pinyin.test.ts checks the text that it points to. */
const NO_TRAINING_TEXT = ["data/words/unseen.txt", "data/pinyin/positions.txt"];

test.each(Object.entries(TRAINING))("%s holds no case and no phrase of one", (file, [kind, split]) => {
  const items = linesOf(inWorkspace(file)).flatMap(({ line, number }) =>
    split(line).map((text) => ({ place: `${file}:${number}`, text, kind })),
  );
  expect(items.length).toBeGreaterThan(0);
  expect(findOverlaps(CASES, items)).toEqual([]);
});

test("no file of training data goes unchecked", () => {
  const files = ["data/pinyin", "data/starter", "data/words"].flatMap((folder) =>
    readdirSync(inWorkspace(folder)).map((name) => `${folder}/${name}`),
  );
  expect(
    files.filter((file) => !(file in TRAINING || NO_TRAINING_TEXT.includes(file) || file.endsWith(".md"))),
  ).toEqual([]);
});

describe("the check", () => {
  const cases = [{ text: "甲乙丙丁戊己庚辛，壬癸。", unseen: ["壬癸"] }, { text: "發現東南西。" }];
  const finds = (kind, text) => findOverlaps(cases, [{ place: "list:1", kind, text }]).length > 0;

  test.each([
    ["sentence", "子甲乙丙丁戊己庚丑", true],
    ["sentence", "子甲乙丙丁戊己丑", false],
    ["sentence", "他发现东南西了", true],
    ["phrase", "子乙丙丁戊己丑", true],
    ["phrase", "乙丙丁戊", true],
    ["phrase", "乙丙丁", false],
    ["word", "子丑壬癸寅", true],
    ["word", "甲乙丙丁", false],
  ])("on the %s %s says %s", (kind, text, expected) => expect(finds(kind, text)).toBe(expected));
});
