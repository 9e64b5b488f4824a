import { expect, test } from "vitest";
import { COMMON_HAN, countHan, hasHan, isCommonHan, isHan } from "../src/index.ts";

test("isHan agrees with Unicode's script property on every code point", () => {
  const wrong = [];
  for (let code = 0; code <= 0x10ffff; code++) {
    const character = String.fromCodePoint(code);
    if (isHan(character) !== /\p{sc=Han}/u.test(character)) wrong.push(code);
  }
  expect(wrong).toEqual([]);
});

test("the common block is the same as a pattern and as a function", () => {
  const pattern = new RegExp(`[${COMMON_HAN}]`);
  for (const code of [0x4dff, 0x4e00, 0x9fff, 0xa000])
    expect(isCommonHan(code)).toBe(pattern.test(String.fromCharCode(code)));
});

test("a character outside the basic plane counts once", () => {
  expect(countHan("𠮷野家，〇 a")).toBe(4);
  expect([hasHan("a，𠮷"), hasHan("a，。"), isHan(""), isHan("a好", 1)]).toEqual([true, false, false, true]);
});
