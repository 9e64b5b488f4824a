import fc from "fast-check";
import { expect, test } from "vitest";
import { adaptTreebank, Parser, parserSchema, scoreAttachment, sentenceRanges, trainParser } from "../src/index.ts";
import { ParseState } from "../src/transitions.ts";
import { headsOf, projectivize } from "../src/tree.ts";
import { anyHeads, byCharacter, tree } from "./helpers.ts";

const TAGS = { 猫: "n", 狗: "n", 鱼: "n", 鸟: "n", 虾: "n", 大: "a", 小: "a", 吃: "v", 追: "v", "。": "w" };
const segmenter = { segment: (text) => byCharacter.segment(text).map((w) => ({ ...w, pos: TAGS[w.text] ?? "x" })) };
const treebank = [
  "猫/N/2/nsubj 吃/V/0/root 鱼/N/2/dobj 。/P/2/punct",
  "大/A/2/amod 狗/N/3/nsubj 追/V/0/root 猫/N/3/dobj 。/P/3/punct",
  "鸟/N/2/nsubj 追/V/0/root 小/A/4/amod 鱼/N/2/dobj 。/P/2/punct",
  "小/A/2/amod 鸟/N/3/nsubj 吃/V/0/root 大/A/5/amod 鱼/N/3/dobj 。/P/3/punct",
].map(tree);
const model = await trainParser(treebank, { segmenter });
const parser = new Parser(model, segmenter);
const arcs = (words) => words.map(({ head, relation }) => `${head}/${relation}`).join(" ");

test("parses a sentence that it has not seen, with v2 labels", () => {
  expect(arcs(parser.parse(segmenter.segment("大虾追小狗。")))).toBe("2/amod 3/nsubj 0/root 5/amod 3/obj 3/punct");
});

test("gives each sentence a tree, and retags words from another tag set", () => {
  const words = segmenter.segment("猫吃鱼。狗追虾。").map((word) => ({ ...word, pos: "FOREIGN" }));
  expect(arcs(parser.parse(words))).toBe("2/nsubj 0/root 2/obj 2/punct 6/nsubj 0/root 6/obj 6/punct");
});

test("a sentence keeps its closing marks", () => {
  expect(sentenceRanges(byCharacter.segment("好！？”“走。"))).toEqual([
    [0, 4],
    [4, 7],
  ]);
});

test("the model is valid JSON data, and the same for the same seed", async () => {
  expect(parserSchema.allows(JSON.parse(JSON.stringify(model)))).toBe(true);
  expect(await trainParser(treebank, { segmenter })).toEqual(model);
});

test("refuses an empty treebank", () => expect(trainParser([])).rejects.toThrow("no trees"));

test("attachment scores leave out punctuation and count labels apart", async () => {
  const trees = await adaptTreebank(treebank.slice(0, 1), segmenter);
  const allOnSecond = { parse: (words) => words.map((word) => ({ ...word, head: 2, relation: "nsubj:pass" })) };
  expect(scoreAttachment(allOnSecond, trees)).toEqual({ unlabelled: 200 / 3, labelled: 100 / 3, words: 3 });
});

test("any text gets projective trees, one for each sentence", () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(..."猫吃大。，“𠮷a"), maxLength: 30 }), (text) => {
      const words = segmenter.segment(text);
      const heads = headsOf(parser.parse(words));
      expect(projectivize(heads)).toBe(heads);
      expect(heads.filter((head) => head < 0)).toHaveLength(sentenceRanges(words).length);
    }),
    { seed: 1 },
  );
});

test("the oracle's costs along any path add up to the wrong heads", () => {
  fc.assert(
    fc.property(anyHeads.map(projectivize), fc.infiniteStream(fc.nat()), (gold, draws) => {
      const state = new ParseState(gold.length);
      let cost = 0;
      while (!state.finished) {
        const moves = [0, 1, 2].filter((move) => state.allows(move));
        expect(Math.min(...moves.map((move) => state.cost(move, gold)))).toBe(0);
        const move = moves[draws.next().value % moves.length];
        cost += state.cost(move, gold);
        state.apply(move);
      }
      expect(cost).toBe(gold.filter((head, word) => head !== state.heads[word]).length);
    }),
    { seed: 1, numRuns: 500 },
  );
});
