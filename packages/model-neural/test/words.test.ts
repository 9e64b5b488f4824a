import { formatMarked, parseMarked, seededRandom } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { DEAREST } from "../src/lexicon.ts";
import { Reader } from "../src/reader.ts";
import { buildLexicon } from "../src/training/build-lexicon.ts";
import { countVocabulary } from "../src/training/counting.ts";
import { findWords } from "../src/training/find-words.ts";
import { grown, withKnownName, WordSwapper } from "../src/training/new-words.ts";
import { syllablesIn } from "../src/training/pretrain.ts";
import { SURNAMES } from "../src/training/word-parts.ts";

const CHARACTERS = [..."甲乙丙丁"];
const stringOf = (parts, minLength, maxLength) =>
  fc.array(fc.constantFrom(...parts), { minLength, maxLength }).map((chosen) => chosen.join(""));
const lists = fc.uniqueArray(
  fc.record({
    word: stringOf(CHARACTERS, 1, 4),
    tag: fc.constantFrom("n", "v"),
    count: fc.integer({ min: 1, max: 999 }),
  }),
  { selector: ({ word }) => word, maxLength: 20 },
);
const listed = (words) => Object.entries(words).map(([word, tag]) => ({ word, tag, count: 10 }));

describe("the word list", () => {
  test("holds just its words, and cuts as cheaply as the best of all cuts", () => {
    fc.assert(
      fc.property(lists, stringOf(CHARACTERS, 0, 9), (words, text) => {
        const lexicon = buildLexicon(words);
        expect(lexicon.has(text)).toBe(words.some(({ word }) => word === text));
        const costOf = (word) => lexicon.costAt(lexicon.nodeOf(word)) || (word.length === 1 ? DEAREST : Infinity);
        const least = (rest) =>
          rest ? Math.min(...[...rest].map((_, at) => costOf(rest.slice(0, at + 1)) + least(rest.slice(at + 1)))) : 0;
        const cut = lexicon.segment(text).map((word) => word.text);
        expect(cut.join("")).toBe(text);
        expect(cut.reduce((sum, word) => sum + costOf(word), 0)).toBe(least(text));
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  test("keeps a word without a count whole", () => {
    const lexicon = buildLexicon([...listed({ 充电: "v", 桩: "n", 看: "v" }), { word: "充电桩", tag: "n" }]);
    expect(lexicon.segment("充电桩看").map(({ text }) => text)).toEqual(["充电桩", "看"]);
  });

  test("gains a string whose parts attract each other and whose neighbours vary", () => {
    const filler = Array.from({ length: 2000 }, () => ({ text: "山，水" }));
    const text = [
      ...filler,
      ...[..."东南西北前后左右"].map((side) => ({ text: `${side}碳汇${side}，${side}甲乙丙丁戊` })),
    ];
    const found = findWords(text, buildLexicon([])).map(({ word }) => word);
    expect(found).toContain("碳汇");
    expect(found).not.toContain("乙丙");
  });
});

test("the reader's quick path gives the units of the general one", () => {
  const texts = stringOf([...CHARACTERS, ...CHARACTERS, ..."，。“”、 …！-3a𠮷"], 0, 14);
  fc.assert(
    fc.property(lists, texts, (words, text) => {
      const lexicon = buildLexicon(words);
      const corpus = [text, text, text].map((each) => ({ text: each }));
      const reader = new Reader(countVocabulary(syllablesIn(corpus, lexicon), lexicon), lexicon);
      expect(reader.read(text)).toEqual(reader.readAnything(text));
    }),
    { seed: 1, numRuns: 400 },
  );
});

describe("made-up words", () => {
  const text = "周恩来，喜欢图书馆。";
  const swapper = new WordSwapper([text], buildLexicon(listed({ 周恩来: "nr", 喜欢: "v", 图书馆: "n" })));

  test("take the place of names and terms, at the same length", () => {
    const random = seededRandom(1);
    const swapped = Array.from({ length: 50 }, () => swapper.swap(text, () => true, random));
    for (const each of swapped) expect(each).toMatch(new RegExp(`^[${SURNAMES}]..，.{5}。$`));
    expect(new Set(swapped.map((each) => each.slice(0, 3))).size).toBeGreaterThan(40);
    expect(new Set(swapped.map((each) => each.slice(6))).size).toBeGreaterThan(10);
  });

  test("are often such that a listed word crosses their end", () => {
    const crossing = [..."朝暮初未予安宁远行舟川山江河溪泉林森松"];
    const list = buildLexicon(listed({ 他: "r", ...Object.fromEntries(crossing.map((each) => [`${each}会`, "n"])) }));
    const [names, random] = [new WordSwapper([], list), seededRandom(1)];
    const share = (sentence) =>
      Array.from({ length: 400 }, () => names.growName(sentence, random).word).filter((name) =>
        crossing.includes(name[2]),
      ).length / 400;
    expect(share("他会来。")).toBeGreaterThan(2 * share("他要来。"));
  });

  test("leave a word with a break inside alone", () => {
    expect(swapper.swap(text, () => false, seededRandom(1))).toBe(text);
  });

  test.each([
    ["请给#1我们#2写信#4。", 2, 4, "请给#1周小云#2写信#4。"],
    ["给我#1写信#4。", 1, 2, "给#1周小云#1写信#4。"],
    ["他说#3，我的#1信#4。", 0, 1, "周小云#1说#3，我的#1信#4。"],
    ["他说#3，我的#1信#4。", 3, 4, "他说#3，周小云的#1信#4。"],
  ])("a longer word is a prosodic word by itself: %s", (marked, start, end, wanted) => {
    expect(formatMarked(grown(parseMarked(marked), { start, end, word: "周小云" }))).toBe(wanted);
  });

  test("a noun gains a suffix only where it ends a prosodic word", () => {
    const nouns = new WordSwapper([], buildLexicon(listed({ 成本: "n", 数据: "n" })));
    const grow = (end) =>
      nouns.growNoun(
        "成本数据",
        (offset) => offset === end,
        () => 0,
      );
    expect([grow(4), grow(3)]).toEqual([{ start: 2, end: 4, word: "数据感" }, undefined]);
  });

  test("a name replaces 他, but not in 他们 or 其他", () => {
    expect(withKnownName("其他人和他们等他来。", () => 0)).toBe("其他人和他们等周恩来来。");
  });
});
