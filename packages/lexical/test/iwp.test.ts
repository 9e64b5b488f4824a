import { parseMarked } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { countIwp, groupWords, iwpPosition, IwpTable } from "../src/iwp.ts";

/** Each word is written text/POS, then its break if it has one. */
function utterance(line) {
  let start = 0;
  const words = line.split(" ").map((token) => {
    const [text, pos] = token.replace(/#\d/g, "").split("/");
    start += text.length;
    return { text, pos, start: start - text.length };
  });
  return { ...parseMarked(line.replace(/\/[a-z]+| /g, "")), words };
}
const word = (text, pos) => ({ text, pos, start: 0 });
const groups = (line) => {
  const { words, breaks } = utterance(line);
  return groupWords(words, breaks).map((group) => group.map(({ text }) => text).join("+"));
};

describe("groupWords", () => {
  it("ends a group at a break or a pause mark, but not at a quote or inside a word", () => {
    expect(groups("“/w 我/r ”/w 的/u#1 书/n ，/w 一#1目了然/i 了/u#4 。/w")).toEqual(["我+的", "书", "一目了然+了"]);
  });

  it("finds nothing in punctuation", () => {
    expect(groups("…/w")).toEqual([]);
  });
});

describe("IwpTable", () => {
  // 的 is last twice, in the middle once and alone once; 了 is last once.
  const corpus = ["我/r 的/u#1 书/n#4", "他/r 的/u 书/n#1 丢/v 了/u#4", "图书馆/n 的/u#1 的/u#4"].map(utterance);
  const table = new IwpTable(countIwp(corpus));

  it("counts standing alone in the denominator", () => {
    expect(table.ofWord("的")).toEqual({ first: 0, middle: 0.25, last: 0.5 });
    expect(table.ofWord("丢")).toEqual({ first: 1, middle: 0, last: 0 });
  });

  it("gives words of three characters no value, not even their POS's", () => {
    expect(table.ofWord("图书馆")).toBeUndefined();
    expect(table.smoothed(word("图书馆", "n"), 0.5)).toEqual({ first: 0, middle: 0, last: 0 });
  });

  it("mixes a word's value with its POS's", () => {
    const { middle, last } = table.smoothed(word("的", "u"), 0.7);
    expect(middle).toBeCloseTo(0.7 * (1 / 4) + 0.3 * (1 / 5));
    expect(last).toBeCloseTo(0.7 * (2 / 4) + 0.3 * (3 / 5));
  });

  it("gives an unseen word only its POS's part", () => {
    expect(table.smoothed(word("着", "u"), 0.7).last).toBeCloseTo(0.3 * (3 / 5));
    expect(table.smoothed(word("着", "constructor"), 0.7)).toEqual({ first: 0, middle: 0, last: 0 });
  });

  it("leaves an occurrence out as if it had never been counted", () => {
    const token = fc.tuple(fc.constantFrom(..."甲乙丙"), fc.constantFrom("n", "v"));
    const property = fc.property(fc.array(fc.array(token, { minLength: 1, maxLength: 4 })), (others) => {
      const lines = others.map((group) => group.map(([text, pos]) => `${text}/${pos}`).join(" "));
      const without = new IwpTable(countIwp(lines.map(utterance)));
      // The long words around 甲 are not counted, so each line adds that one occurrence.
      ["甲/n", "甲/n 长长长/n", "长长长/n 甲/n 长长长/n", "长长长/n 甲/n"].forEach((line, position) => {
        const counted = new IwpTable(countIwp([...lines, line].map(utterance)));
        expect(counted.smoothed(word("甲", "n"), 0.6, position)).toEqual(without.smoothed(word("甲", "n"), 0.6));
      });
    });
    fc.assert(property, { seed: 1, numRuns: 30 });
  });

  it("numbers the places as the paper does", () => {
    expect([iwpPosition(0, 1), ...[0, 1, 2, 3].map((index) => iwpPosition(index, 4))]).toEqual([0, 1, 2, 2, 3]);
  });
});
