import { utterance } from "@yunlu/test-toys";
import { expect, it } from "vitest";
import { extractExamples, MARKS } from "../src/index.ts";
import { classOf } from "../src/marks.ts";
import { text } from "./toy.ts";

const WIDTH = 19;

it("labels each juncture with its strongest mark, in either width, and ignores quotes", () => {
  const { marks } = extractExamples(
    [utterance("一/m 。 二/m ” ， 三/m “ 四/m ？ ! 五/m , 六/m —— 七/m 、 八/m 。")],
    1,
  );
  expect(Array.from(marks, (mark) => MARKS[mark - 1] ?? "")).toEqual(["。", "，", "", "！", "，", "——", "、"]);
  expect(Array.from(marks, (mark) => classOf(mark, 7))).toEqual([1, 1, 0, 1, 1, 2, 2]);
});

it("lets no feature see the mark that it predicts", () => {
  const tokens = "天/n 黑/a 了/ul 我们/r 去/v 买/v 苹果/n".split(" ");
  for (let juncture = 0; juncture < tokens.length - 1; juncture++) {
    const variants = [[], ...MARKS.map((mark) => [mark])].map((mark) =>
      utterance(tokens.toSpliced(juncture + 1, 0, ...mark).join(" ")),
    );
    const { features } = extractExamples(variants, 1);
    const [bare, ...marked] = variants.map(({ words }) =>
      features.rowsOf(words).slice(juncture * WIDTH, (juncture + 1) * WIDTH),
    );
    expect(bare).not.toContain(-1);
    expect(marked).toEqual(marked.map(() => bare));
  }
});

it("finds the same features at prediction as in training", () => {
  const { features, rows, marks } = extractExamples(text, 4);
  expect(rows).toHaveLength(marks.length * WIDTH);
  expect(rows).toContain(-1);
  expect(text.flatMap(({ words }) => [...features.rowsOf(words)])).toEqual([...rows]);
});

it("keeps only the features that reach the cut-off", () => {
  const counts = new Map();
  for (const feature of extractExamples(text, 6).rows) counts.set(feature, (counts.get(feature) ?? 0) + 1);
  expect(Math.min(...counts.values())).toBe(6);
});

it("keeps its window inside the sentence", () => {
  const [first, second] = text;
  const { features, rows } = extractExamples([first, second], 1);
  const alone = features.rowsOf(second.words);
  expect(rows.slice(-alone.length)).toEqual(alone);
});
