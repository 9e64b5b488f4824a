import { juncturesOf } from "@yunlu/lexical";
import { markWords, utterance } from "@yunlu/test-toys";
import { describe, expect, it } from "vitest";
import { Adhesion, maxentPredictor, rankClauses, ratePairs, topKFor } from "../src/index.ts";

const paper = { lambda1: 0.9, topK: [0, 0, 0, 0, 1, 1, 2, 2, 2, 3, 3, 3, 3, 3], wordsPerBreak: 3 };
const adhesionOf = (...pairs) => new Adhesion(pairs.map(([left, right]) => ({ left, right })));

describe("the paper's worked example", () => {
  const line = "一个/m 学者/n 的/u 学术/n 地位/n 不/d 是/v 靠/v 花边新闻/n 就/d 能/v 确立/v 起来/v 的/u";
  const adhesion = adhesionOf("mn", "nu", "dv", "vv", "vu");
  const likely = { 一个: 0.3, 地位: 0.6, 花边新闻: 0.5, 的: 0.2 };
  const model = { chances: (words) => words.slice(0, -1).map(({ text }) => [likely[text] ?? 0.01, 0]) };
  const phrases = (pairs) => markWords(maxentPredictor({ model, adhesion: pairs }, paper), line).replaceAll("#1", "");

  it("merges adhering pairs into three units", () => {
    const { words } = utterance(line);
    const units = adhesion.units(words, juncturesOf(words)).map(([first, last]) => words.slice(first, last + 1));
    expect(units.map((unit) => unit.map(({ text }) => text).join(""))).toEqual([
      "一个学者的",
      "不是靠",
      "就能确立起来的",
    ]);
  });

  it("gives fourteen words three boundaries, and culls the first", () => {
    expect(phrases(adhesionOf())).toBe("一个#2学者的学术地位#2不是靠花边新闻#2就能确立起来的#4");
    expect(phrases(adhesion)).toBe("一个学者的学术地位#2不是靠花边新闻#2就能确立起来的#4");
  });
});

describe("Top-K", () => {
  it("reads K from the table, then divides, and never asks for more than there are junctures", () => {
    expect([4, 5, 7, 14, 15, 20].map((length) => topKFor(length, paper))).toEqual([0, 1, 2, 3, 5, 6]);
    expect(topKFor(2, { topK: [5, 5], wordsPerBreak: 3 })).toBe(1);
  });

  it("ranks each clause apart, by the weighted chances", () => {
    const junctures = juncturesOf(utterance("一/m 二/m 三/m ， 四/m “ 五/m 六/m").words);
    const chances = [
      [0.2, 0],
      [0.1, 0.5],
      [1, 0],
      [0.1, 0],
      [0.3, 0],
    ];
    expect(rankClauses(junctures, chances, 0.9)).toEqual([
      [0, 1],
      [4, 3],
    ]);
    expect(rankClauses(junctures, chances, 0.5)).toEqual([
      [1, 0],
      [4, 3],
    ]);
  });
});

describe("adhesion", () => {
  it("drops pairs with little information, and those that often span a labelled boundary", () => {
    const pairs = [
      ["d", "v", 2],
      ["n", "d", 1],
      ["v", "n", 0.5],
      ["m", "q", 3],
    ].map(([left, right, information]) => ({ left, right, information }));
    const labelled = ["猫#2/n 不#1/d 吃/v 鱼#4/n", "狗/n 也#3/d ， 吃#4/v"].map(utterance);
    const kept = (maxErrorRate) =>
      Adhesion.select(ratePairs(pairs, labelled), { miThreshold: 0.5, maxErrorRate }).pairs.map(
        ({ left, right }) => left + right,
      );
    expect(kept(0.4)).toEqual(["dv", "mq"]);
    expect(kept(0.5)).toEqual(["dv", "nd", "mq"]);
  });

  it("does not bind across punctuation", () => {
    const { words } = utterance("想/v 去/v “ 看/v 看/v");
    expect(adhesionOf("vv").inside(words, juncturesOf(words))).toEqual([true, false, true]);
  });
});
