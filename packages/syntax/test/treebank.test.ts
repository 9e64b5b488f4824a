import { loadSegmenter } from "@yunlu/lexical";
import fc from "fast-check";
import { expect, test } from "vitest";
import { adaptTreebank } from "../src/index.ts";
import { headsOf } from "../src/tree.ts";
import { projectTree } from "../src/treebank.ts";
import { anyHeads, byCharacter, tree, wordsWith } from "./helpers.ts";

const show = ({ words }) =>
  words.map(({ text, pos, head, relation }) => `${text}/${pos}/${head}/${relation}`).join(" ");

test("takes on the script, labels, words and tags of run time", async () => {
  const given = tree("圖書/NOUN/2/case:suff 館/PART/3/nsubj 開/VERB/0/root 著/PART/3/case:aspect 燈/NOUN/3/dobj");
  const [adapted] = await adaptTreebank([given], await loadSegmenter());
  expect(adapted.text).toBe("图书馆开着灯");
  expect(show(adapted)).toBe("图书馆/n/2/nsubj 开着/unk/0/root 灯/n/2/obj");
});

test("leaves simplified text alone, and Latin words apart", async () => {
  const [adapted] = await adaptTreebank([tree("什么/r/3/det Big/x/3/nmod Data/x/4/nmod 著作/n/0/root")]);
  expect(adapted.text).toBe("什么Big Data著作");
});

test("the last piece of a word that is split heads the others", () => {
  const given = tree("熊猫/n/2/nsubj 睡/v/0/root");
  expect(show({ words: projectTree(given, byCharacter.segment(given.text)) })).toBe(
    "熊/熊/2/compound 猫/猫/3/nsubj 睡/睡/0/root",
  );
});

test("any regrouping of the characters gives a tree with one root", () => {
  fc.assert(
    fc.property(
      anyHeads,
      fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 18, maxLength: 18 }),
      (heads, sizes) => {
        const text = "字字".repeat(heads.length);
        const words = wordsWith(heads).map((word) => ({ ...word, text: "字字", start: 2 * word.start }));
        const onto = [];
        for (let start = 0; start < text.length; start += onto.at(-1).text.length)
          onto.push({ text: text.slice(start, start + sizes[onto.length]), start, pos: "n" });
        expect(headsOf(projectTree({ text, words }, onto)).filter((head) => head < 0)).toHaveLength(1);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});

test("refuses sentences without trees", async () => {
  await expect(adaptTreebank([{ text: "你好" }])).rejects.toThrow("sentence 1 of the treebank has no words");
  const words = byCharacter.segment("你好");
  await expect(adaptTreebank([{ text: "你好", words }], byCharacter)).rejects.toThrow('gives "你" no head');
});
