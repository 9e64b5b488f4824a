import fc from "fast-check";
import { expect, test } from "vitest";
import { constituentsOf } from "../src/index.ts";
import { projectivize } from "../src/tree.ts";
import { anyHeads, dominates, tree, wordsWith } from "./helpers.ts";

const brief = (part) => part && `${part.function} ${part.category} ${part.words} ${part.characters}`;
const around = (line) => constituentsOf(tree(line).words).map(({ sbs, sll, srl }) => [sbs, sll, srl].map(brief));

test("names the function, category and sizes on each side", () => {
  const found = around("小/a/2/amod 猫咪/n/5/nsubj 在/p/4/case 院子/n/5/obl 追/v/0/root 蝴蝶/n/5/obj 。/w/5/punct");
  expect(found[0]).toEqual(["subject noun 2 3", "attribute adjective 1 1", "head noun 1 2"]);
  expect(found[1]).toEqual(["predicate verb 7 9", "subject noun 2 3", "adverbial preposition 2 3"]);
  expect(found[3]).toEqual(["predicate verb 7 9", "adverbial preposition 2 3", "predicate verb 3 3"]);
  expect(found[5]).toEqual(["predicate verb 7 9", "object noun 1 2", "punctuation punctuation 1 0"]);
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
      constituentsOf(wordsWith(given)).forEach(({ sbs, sll, srl }, left) => {
        const largest = (has, lacks) =>
          bySize.findLast((words) => words.includes(has) && !words.includes(lacks)) ??
          subtrees[has].filter((word) => (has < lacks ? word <= has : word >= has));
        const both = bySize.find((words) => words.includes(left) && words.includes(left + 1));
        expect([sbs, sll, srl].map(({ first, last }) => [first, last])).toEqual(
          [both, largest(left, left + 1), largest(left + 1, left)].map(ends),
        );
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});
