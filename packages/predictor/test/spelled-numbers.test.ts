import { expect, test } from "vitest";
import { loadPredictor } from "../src/index.ts";
import { load, marked, scoring } from "./toys.ts";

test("spelling out a number adds no comma before it, but one that is written stays", async () => {
  const sureBeforeThree = scoring((text, offset) => (/^，?三/.test(text.slice(offset)) ? [1, 1, 1] : [0, 0, 0]));
  const predictor = await loadPredictor({ model: sureBeforeThree, spellOut: true });
  expect(marked(predictor, "新建的学校招收了30名学生。")).toBe("新建的学校招收了#2三十名学生#4。");
  expect(marked(predictor, "新建的学校招收了三十名学生。")).toBe("新建的学校招收了#3三十名学生#4。");
  expect(marked(predictor, "新建的学校开学了，30名学生到校。")).toBe("新建的学校开学了#3，三十名学生到校#4。");
});

test("spaces around digits are no pauses when the digits are spelled out", async () => {
  const predictor = await load("silent", { spellOut: true });
  expect(marked(predictor, "新增就业人数达到 35 万人左右的水平")).toBe("新增就业人数达到 三十五万人左右的水平#4");
  expect(marked(predictor, "新增就业人数达到 很高很高的水平")).toContain("达到#2");
});
