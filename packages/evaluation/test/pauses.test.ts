import { expect, test } from "vitest";
import { scoreLongClauses, scoreTightPauses } from "../src/index.ts";

const long = "一二三四五六七八九十".repeat(2);

test("a pause is acceptable at a labelled place, and only such a pause relieves a long stretch", () => {
  const { acceptable, relieved } = scoreLongClauses([
    { text: `${long}，${long}。`, places: [10, 30], pauses: [10, 20, 25] },
    { text: `${long.slice(1)}。`, places: [5], pauses: [] },
  ]);
  // The pause at 20 has its comma, and the last stretch is one syllable short of long.
  expect(acceptable).toEqual({ part: 1, whole: 2, percent: 50 });
  expect(relieved).toEqual({ part: 1, whole: 2, percent: 50 });
});

test("a pause before a closing quote stands after it", () => {
  const { acceptable } = scoreLongClauses([{ text: "《红楼梦》很长“啊”。", places: [5], pauses: [4, 9] }]);
  expect(acceptable).toMatchObject({ part: 1, whole: 1 });
});

test.each([
  [2, 0], // After the clause's first word.
  [3, 1], // Inside a word.
  [4, 1], // 我们|学校的
  [7, 0], // A phrase of seven syllables.
  [9, 0],
  [11, 1], // 非常|安静
])("a pause at %i cuts %i tight phrases", (offset, part) => {
  let end = 0;
  const words = Object.entries({ 不过: 7, 我们: 3, 学校: 5, 的: 3, 操场: 7, 非常: 7, 安静: 0 }).map(([text, head]) => ({
    text,
    head,
    pos: "x",
    start: (end += text.length) - text.length,
  }));
  const text = words.map((word) => word.text).join("");
  expect(scoreTightPauses([{ text, words, pauses: [offset] }])).toMatchObject({ part, whole: 1 });
});
