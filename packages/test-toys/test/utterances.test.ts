import { expect, it } from "vitest";
import { utterance } from "../src/index.ts";

it.each(["我/r 的/u#1 书#4 。", "我/r 的#1/u 书/n#4 。/w"])("reads %s", (line) => {
  expect(utterance(line)).toEqual({
    text: "我的书。",
    breaks: [
      { offset: 2, level: 1 },
      { offset: 3, level: 4 },
    ],
    words: [
      { text: "我", pos: "r", start: 0 },
      { text: "的", pos: "u", start: 1 },
      { text: "书", pos: "n", start: 2 },
      { text: "。", pos: "w", start: 3 },
    ],
  });
});
