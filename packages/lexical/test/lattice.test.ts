import { formatMarked, InputError, parseMarked, seededRandom } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BackoffCounts, bestPath, latticePredictor, learnLexicon, Lexicon, walkPath } from "../src/index.ts";

/** Spaces part the lexical words. */
function utterance(line) {
  const { text, breaks } = parseMarked(line.replaceAll(" ", ""));
  let end = 0;
  const words = line
    .replace(/#\d/g, "")
    .split(" ")
    .map((word) => ({ text: word, pos: "n", start: (end += word.length) - word.length }));
  return { text, breaks, words };
}

function* allPaths(lattice, start = 0) {
  if (start === lattice.length) yield [];
  for (const arc of lattice[start] ?? []) {
    for (const rest of allPaths(lattice, arc.end)) {
      for (const boundary of start === 0 ? [1] : [0, 1]) yield [{ ...arc, boundary }, ...rest];
    }
  }
}

function total(path, score) {
  let sum = 0;
  walkPath(path, (...step) => (sum += score(...step)));
  return sum;
}

describe("the lattice", () => {
  it("holds every word that fits, and any single character", () => {
    const lexicon = new Lexicon(["大", "大学", "大学生", "学生会", "生"]);
    const spelt = lexicon
      .lattice([..."大学生𠮷"])
      .map((arcs) => arcs.map(({ word }) => lexicon.spellings[word].join("")));
    expect(spelt).toEqual([["大", "大学", "大学生"], ["?"], ["生"], ["?"]]);
  });

  it("is searched as well as by brute force, whatever the scores", () => {
    const letters = (alphabet, maxLength) => fc.array(fc.constantFrom(...alphabet), { minLength: 1, maxLength });
    const words = fc.uniqueArray(
      letters("甲乙", 3).map((word) => word.join("")),
      { maxLength: 10, size: "max" },
    );
    const agrees = fc.property(words, letters("甲乙甲乙丙", 7), fc.nat(), (entries, symbols, seed) => {
      const random = seededRandom(seed);
      const scores = {};
      const score = (...step) => (scores[step.join()] ??= -random());
      const lattice = new Lexicon(entries).lattice(symbols);
      const paths = [...allPaths(lattice)];
      const found = bestPath(lattice, score);
      expect(paths).toContainEqual(found);
      expect(total(found, score)).toBeCloseTo(Math.max(...paths.map((path) => total(path, score))), 9);
    });
    fc.assert(agrees, { seed: 1, numRuns: 300 });
  });
});

describe("learnLexicon", () => {
  const spell = ({ lexicon, paths }) =>
    paths.map((path) =>
      path.map(({ word, boundary }) => (boundary ? "|" : "-") + lexicon.spellings[word].join("")).join(""),
    );

  it("cuts clauses at pauses, and words at the breaks inside them", () => {
    const learnt = learnLexicon([utterance("我 的#1 “ 天气#1预报#3 ” ， 有 3.5 个#1 App#4 。")], 1);
    expect(spell(learnt)).toEqual(["|我-的|天气|预报", "|有-0-个|A"]);
  });

  it("spells out rare words as joined characters", () => {
    const learnt = learnLexicon([utterance("今天#1 下雨#4"), utterance("今天#1 刮风#4")], 2);
    expect(spell(learnt)).toEqual(["|今天|下-雨", "|今天|刮-风"]);
  });

  it("refuses a corpus with nothing to say", () => {
    expect(() => learnLexicon([utterance("……")], 1)).toThrow(InputError);
  });
});

describe("latticePredictor", () => {
  const predictor = latticePredictor(new Lexicon([]), (lattice) => bestPath(lattice, (_w2, _t1, _w1, t) => t));

  it("never breaks inside a number, a Latin word or an astral character", () => {
    const text = "涨3.5%，用don't和𠮷”。";
    expect(formatMarked({ text, breaks: predictor.predict({ text }) })).toBe("涨#13.5%#3，用#1don't#1和#1𠮷#4”。");
  });

  it("gives no breaks where nothing is said", () => {
    expect(["", " ", "……！", "⺀"].flatMap((text) => predictor.predict({ text }))).toEqual([]);
  });
});

describe("BackoffCounts", () => {
  it("mixes a context's counts with the lower estimate by Witten-Bell", () => {
    const counts = new BackoffCounts(4);
    counts.add(7, 0, 5);
    counts.add(7, 1, 1);
    counts.add(7, 2, 0);
    expect([0, 1, 2, 3].map((outcome) => counts.estimate(7, outcome, 1 / 4, 2))).toEqual([0.6, 0.2, 0.1, 0.1]);
    expect(counts.estimate(8, 0, 1 / 4, 2)).toBe(1 / 4);
  });
});
