import { expect, test } from "vitest";
import { FEATURES } from "../src/features/catalogue.ts";
import { extractSites } from "../src/features/extract.ts";
import { countBigrams, fillGbipos } from "../src/features/gbipos.ts";
import { example, segmenter } from "./helpers.ts";

const named = (row) => Object.fromEntries(FEATURES.map(({ name }, column) => [name, row[column]]));

test("there are the paper's 20 features", () => {
  const names = FEATURES.filter(({ templatesOnly }) => !templatesOnly).map(({ name }) => name.split(".")[0]);
  expect(new Set(names).size).toBe(20);
});

test("the features of one juncture, worked out by hand", () => {
  const words = [
    { text: "小", start: 0, pos: "a", head: 2, relation: "amod" },
    { text: "猫咪", start: 1, pos: "n", head: 4, relation: "nsubj", accent: true },
    { text: "悄悄地", start: 3, pos: "d", head: 4, relation: "advmod" },
    { text: "走", start: 6, pos: "v", head: 0, relation: "root" },
    { text: "。", start: 7, pos: "w", head: 4, relation: "punct" },
  ];
  const sites = extractSites(words, true);
  expect(sites.map(({ offset }) => offset)).toEqual([1, 3, 6]);
  // prettier-ignore
  expect(named(sites[1].row)).toEqual({
    Pos1: "a", Pos2: "n", Pos3: "d", Pos4: "v",
    "Pos1.group": "adjective", "Pos2.group": "noun", "Pos3.group": "adverb", "Pos4.group": "verb",
    "Sbs.function": "predicate", "Sll.function": "subject", "Srl.function": "predicate",
    "Sbs.category": "verb", "Sll.category": "noun", "Srl.category": "verb",
    Ltw: 5, Ltc: 7, Lsw: 2, Lsc: 3, Lew: 3, Lec: 4, Lllw: 2, Lllc: 3, Lrlw: 2, Lrlc: 4,
    Acc1: "yes", Acc2: "no", Acc: "yes", Word1: "猫咪", Word2: "悄悄地", Gbipos: 0,
  });
});

test("a comma is a word, and each sentence is measured on its own", () => {
  const rows = extractSites(segmenter.segment("猫，吃。狗追"), false).map(({ row }) => named(row));
  expect(rows).toMatchObject([
    { Word1: "猫", Word2: "，", Pos3: "pause", Ltw: 4, "Sll.function": "none", Acc1: "unknown" },
    { Word1: "狗", Pos1: "none", Pos4: "none", Ltw: 2, Lsc: 1 },
  ]);
});

test("Gbipos is the boundary rate of a POS pair", () => {
  const seen = [true, false, false, false].map((boundary) => example({ Pos2: "n", Pos3: "v" }, boundary));
  const bigrams = countBigrams([...seen, example({ Pos2: "v", Pos3: "n" }, true)]);
  const rate = (Pos2, Pos3) => {
    const { row } = example({ Pos2, Pos3 }, false);
    fillGbipos(row, bigrams);
    return named(row).Gbipos;
  };
  expect([rate("n", "v"), rate("v", "n"), rate("constructor", "__proto__")]).toEqual([0.25, 1, 0.4]);
});
