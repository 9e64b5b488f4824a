import fc from "fast-check";
import { expect, test } from "vitest";
import { constituentsOf } from "../src/index.ts";
import { projectivize } from "../src/tree.ts";
import { anyHeads, dominates, tree, wordsWith } from "./helpers.ts";

const brief = (part) => part && `${part.function} ${part.category} ${part.words} ${part.characters}`;
const around = (line, options) =>
  constituentsOf(tree(line).words, options).map(({ sbs, sll, srl }) => [sbs, sll, srl].map(brief));

test("names the function, category and sizes on each side", () => {
  const line = "小/a/2/amod 猫咪/n/5/nsubj 在/p/4/case 院子/n/5/obl 追/v/0/root 蝴蝶/n/5/obj 。/w/5/punct";
  const found = around(line);
  expect(found[0]).toEqual(["subject noun 2 3", "attribute adjective 1 1", "head noun 1 2"]);
  expect(found[1]).toEqual(["predicate verb 7 9", "subject noun 2 3", "predicate verb 4 6"]);
  expect(around(line, { srl: "subtree" })[1][2]).toBe("adverbial preposition 2 3");
  expect(found[3]).toEqual(["predicate verb 7 9", "adverbial preposition 2 3", "predicate verb 2 3"]);
  expect(found[5]).toEqual(["predicate verb 7 9", "object noun 1 2", "punctuation punctuation 1 0"]);
});

test("after a left dependent, Srl is the rest of the head's phrase up to the next pause mark", () => {
  const line = "孩子们/n/3/nsubj 都/d/3/advmod 喜欢/v/0/root 图画书/n/3/obj ，/w/6/punct 不爱/v/3/conj 课本/n/6/obj";
  expect(around(line)[0][2]).toBe("predicate verb 3 6");
  expect(around("明天/t/3/obl ，/w/3/punct 下雨/v/0/root")[0][2]).toBe("punctuation punctuation 1 0");
});

test("reads UD v1 and v2 alike", () => {
  const v1 = "他/PRON/4/nsubj 在/ADP/3/case 家/NOUN/4/nmod 看/VERB/0/root 书/NOUN/4/dobj";
  expect(around(v1)).toEqual(around(v1.replace("nmod", "obl").replace("dobj", "obj")));
  expect(around(v1)[2][1]).toBe("adverbial preposition 2 2");
});

test("an oblique after its verb is a complement", () => {
  expect(around("住/v/0/root 在/p/3/case 山里/s/1/obl")[0][2]).toBe("complement preposition 2 3");
});

test("two sentences have no constituent in common", () => {
  expect(around("走/v/0/root 。/w/1/punct 好/a/0/root")[1]).toEqual([
    undefined,
    "predicate verb 2 1",
    "head adjective 1 1",
  ]);
});

test.each([
  ["甲/n/2/nmod 乙/n/1/nmod", /cycle/],
  ["甲/n/7/nmod 乙/n/0/root", /head 7, but has 2 words/],
])("refuses %s", (line, message) => expect(() => around(line)).toThrow(message));

test("agrees with the definitions on any tree", () => {
  fc.assert(
    fc.property(anyHeads, (given) => {
      const heads = projectivize(given);
      const all = [...heads.keys()];
      const subtrees = all.map((head) => all.filter((word) => dominates(heads, head, word)));
      for (const words of subtrees) expect(words.at(-1) - words[0] + 1).toBe(words.length);
      const ends = (words) => [words[0], words.at(-1)];
      const bySize = subtrees.toSorted((a, b) => a.length - b.length);
      const rests = constituentsOf(wordsWith(given)).map(({ srl }) => [srl.first, srl.last]);
      constituentsOf(wordsWith(given), { srl: "subtree" }).forEach(({ sbs, sll, srl }, left) => {
        const largest = (has, lacks) =>
          bySize.findLast((words) => words.includes(has) && !words.includes(lacks)) ??
          subtrees[has].filter((word) => (has < lacks ? word <= has : word >= has));
        const both = bySize.find((words) => words.includes(left) && words.includes(left + 1));
        expect([sbs, sll, srl].map(({ first, last }) => [first, last])).toEqual(
          [both, largest(left, left + 1), largest(left + 1, left)].map(ends),
        );
        const headOfBoth = subtrees.indexOf(both);
        expect(rests[left]).toEqual(headOfBoth > left ? [left + 1, both.at(-1)] : [srl.first, srl.last]);
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});
