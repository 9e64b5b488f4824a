import { readFileSync } from "node:fs";
import { decodeModel, encodeModel, formatMarked, gapOffsets, InputError, packJson, parseMarked } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openTrbl, phraseCart, trbl } from "../src/index.ts";
import { segmenter, toyCorpus } from "./helpers.ts";

const mark = (predictor, text, words) => formatMarked({ text, breaks: predictor.predict({ text, words }) });
const withoutTrees = toyCorpus.map(({ text, breaks }) => ({ text, breaks }));

describe.each([
  ["trbl", trbl, { minGain: 1 }],
  ["phrase-cart", phraseCart, { stopSize: 1, heldOut: 0 }],
])("%s", (name, kind, parameters) => {
  const train = (data) => kind.train({ segmenter, ...data }, parameters);
  const load = (file) => kind.load(file, { segmenter });

  test.each([
    ["a given treebank", { train: withoutTrees, treebank: toyCorpus }, undefined],
    ["the corpus's own trees", { train: toyCorpus }, "the corpus's own trees"],
    ["no trees", { train: withoutTrees }, "no treebank: syntax features are off"],
  ])("learns with %s, and its card says so", async (_, data, source) => {
    const file = await train(data);
    const predictor = await load(file);
    expect(mark(predictor, "大鱼吃狗。猫追鱼。")).toBe("大#1鱼#2吃#1狗#4。猫#1追#1鱼#4。");
    expect(file.card.trainedOn.find(({ role }) => role === "treebank")?.name).toBe(source);
    expect(await kind.inspect(file)).toContain("Accents: off");
  });

  test("uses accents where a sentence has them, and still phrases plain text", async () => {
    const accentOnObject = (words) => words.map((word, at) => ({ ...word, accent: at === words.length - 2 }));
    const stressed = toyCorpus.map(({ text, breaks, words }) => ({
      text,
      words: accentOnObject(words),
      breaks: breaks.map((found) => (found.offset === text.length - 2 ? { ...found, level: 2 } : found)),
    }));
    const calm = toyCorpus.map((one) => ({ ...one, words: one.words.map((word) => ({ ...word, accent: false })) }));
    const predictor = await load(await train({ train: [...stressed, ...calm, ...calm, ...calm, ...toyCorpus] }));
    expect(mark(predictor, "大猫吃鱼。", accentOnObject(segmenter.segment("大猫吃鱼。")))).toBe("大#1猫#2吃#2鱼#4。");
    expect(mark(predictor, "大猫吃鱼。")).toBe("大#1猫#2吃#1鱼#4。");
  });

  test("the same data gives the same bytes", async () => {
    expect(encodeModel(await train({ train: toyCorpus }))).toEqual(encodeModel(await train({ train: toyCorpus })));
  });

  test("takes any string", async () => {
    const predictor = await load(await train({ train: toyCorpus }));
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(..."大猫吃。，“” 𠮷😀a1"), maxLength: 20 }), (text) => {
        const breaks = predictor.predict({ text });
        expect(breaks.map(({ offset }) => offset)).toEqual(gapOffsets(text));
        expect(breaks.at(-1)?.level ?? 4).toBe(4);
      }),
      { seed: 1 },
    );
  });

  test("refuses a corpus without junctures", async () => {
    await expect(train({ train: [{ text: "猫。", breaks: [{ offset: 1, level: 4 }] }] })).rejects.toThrow(InputError);
  });

  test("opens a version 1 file", async () => {
    const predictor = await load(decodeModel(readFileSync(new URL(`fixtures/${name}-v1.model`, import.meta.url))));
    expect(mark(predictor, "小狗追大鱼。猫吃鸟。")).toBe("小#1狗#2追#1大#1鱼#4。猫#1吃#1鸟#4。");
  });
});

test("a file from before Srl took the rest of the phrase keeps its breaks", async () => {
  const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
  const expected = fixture("trbl-subtree-v1.txt").toString().trim().split("\n");
  const file = decodeModel(fixture("trbl-subtree-v1.model"));
  const marksOf = async (payload) => {
    const predictor = await trbl.load({ ...file, payload });
    return expected.map((line) => mark(predictor, parseMarked(line).text));
  };
  expect(await marksOf(file.payload)).toEqual(expected);
  const stored = openTrbl(file.payload);
  expect(await marksOf(packJson({ ...stored, reader: { ...stored.reader, srl: "rest" } }))).not.toEqual(expected);
});

test("trbl learns from edited templates alone, and prints its rules", async () => {
  const templates = "if Sll.function = subject and Lllc > N then boundary";
  const file = await trbl.train({ train: toyCorpus, segmenter }, { templates, maxTemplates: 0 });
  expect(await trbl.inspect(file)).toContain(
    "1. If the left constituent's function is subject and the left constituent's size in characters is over 1, put a boundary.\n" +
      "      gain 18 (12 fixed, 0 broken), remaining errors 0; template 1",
  );
});

test("trbl refuses to train with nothing to make rules from", async () => {
  await expect(trbl.train({ train: toyCorpus }, { templates: [], maxTemplates: 0 })).rejects.toThrow("no templates");
});
