import { InputError } from "@yunlu/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { FEATURES } from "../src/features/catalogue.ts";
import { describeRule, listTemplates } from "../src/index.ts";
import { formatTemplate, parseTemplate } from "../src/rules/template.ts";

test("the printed set has 13 templates, and the constrained set asks single questions", () => {
  expect(listTemplates("printed")).toHaveLength(13);
  expect(listTemplates("constrained").filter((text) => text.includes(" and "))).toEqual([]);
});

test("a text may hold comments, sets, repeats and several templates to a line", () => {
  const text = "# mine\r\nif Lew<N then no boundary; if Word2 = ; then ?\r\n\n  if Lew < X then no boundary\nprinted";
  expect(listTemplates(text)).toEqual([
    "if Lew < M then no boundary",
    "if Word2 = ; then ?",
    ...listTemplates(["printed"]),
  ]);
});

test.each([
  ["Lew > N then boundary", /expected "if/],
  ["if Lex > N then boundary", /no feature "Lex"/],
  ["if Lew then boundary", /not a question/],
  ["if Lew > few then boundary", /needs a number/],
  ["if Pos2 > N then boundary", /not a number/],
  ["if Pos2 != ? then boundary", /value of its own/],
  ["if Sll.function = topic then boundary", /one of subject/],
  ["if Lew > A and Lec > B and Lsw > C and Lsc > D then ?", /at most 3/],
  ["print", /neither a template nor/],
])("refuses %s", (text, message) => {
  expect(() => listTemplates(text)).toThrow(InputError);
  expect(() => listTemplates(text)).toThrow(message);
  expect(() => listTemplates(text)).toThrow(text);
});

test("writing and reading a template loses nothing", () => {
  const question = fc.constantFrom(...FEATURES).chain(({ name, ladder, values = ["的", "v", "，"] }) =>
    fc
      .record({
        feature: fc.constant(name),
        operator: ladder ? fc.constantFrom("=", ">", ">=", "<", "<=") : fc.constantFrom("=", "!="),
        values: fc.array(fc.constantFrom(...(ladder ?? values)), { maxLength: ladder ? 1 : 2 }),
      })
      .filter((made) => made.operator !== "!=" || made.values.length > 0),
  );
  const template = fc.record(
    { questions: fc.array(question, { minLength: 1, maxLength: 3 }), boundary: fc.boolean() },
    { requiredKeys: ["questions"] },
  );
  fc.assert(
    fc.property(template, (made) => void expect(parseTemplate(formatTemplate(made))).toEqual(made)),
    { seed: 1 },
  );
});

test("a rule reads as a sentence", () => {
  expect(describeRule(parseTemplate("if Word1 = 的 and Acc2 = yes and Lllc > 3 then boundary"))).toBe(
    "If the left word is “的”, the right word bears an accent and the left constituent's size in characters is over 3, put a boundary.",
  );
  expect(describeRule(parseTemplate("if Acc = no then no boundary"))).toBe(
    "If neither word bears an accent, remove the boundary.",
  );
});
