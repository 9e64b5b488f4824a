import { expect, test } from "vitest";
import { Parser, parserSchema, trainParser } from "../src/index.ts";
import { openTagger } from "../src/tagger.ts";
import { projectTags } from "../src/treebank.ts";
import { byCharacter, tree } from "./helpers.ts";

// 锁 is a verb before its object, and a noun after a verb.
const treebank = [..."我你他她它谁"].flatMap((subject) => [
  tree(`${subject}/PRON/2/nsubj 锁/VERB/0/root 门/NOUN/2/obj`),
  tree(`${subject}/PRON/2/nsubj 买/VERB/0/root 锁/NOUN/2/obj`),
]);

test("the tagger tells the uses of a word apart, and serves only the parser", async () => {
  const model = await trainParser(treebank, { segmenter: byCharacter, tagger: true });
  const stored = parserSchema.assert(JSON.parse(JSON.stringify(model)));
  const tagsOf = (text) => openTagger(stored.tagger)(byCharacter.segment(text)).map(({ pos }) => pos);
  expect([tagsOf("我锁门")[1], tagsOf("我买锁")[2]]).toEqual(["VERB", "NOUN"]);

  const parsed = new Parser(stored, byCharacter).parse(byCharacter.segment("你买锁"));
  expect(parsed.map(({ pos, relation }) => `${pos}/${relation}`)).toEqual(["你/nsubj", "买/root", "锁/obj"]);
});

test("a small treebank, or a parser for the treebank's own words, gets no tagger", async () => {
  expect((await trainParser(treebank, { segmenter: byCharacter })).tagger).toBeUndefined();
  const own = await trainParser(treebank, { ownWords: true, tagger: true });
  expect([own.tagger, own.tags]).toEqual([undefined, ["NOUN", "PRON", "VERB"]]);
});

test("a word takes the tag of its highest part, and a suffix makes a noun", () => {
  const own = tree("加速/VERB/2/compound 度/PART/4/nsubj 很/ADV/4/advmod 大/ADJ/0/root 呢/PART/4/discourse");
  const onto = tree("加速度/n/0/x 很大/a/0/x 呢/y/0/x").words;
  expect(projectTags(own, onto)).toEqual(["NOUN", "ADJ", "PART"]);
});
