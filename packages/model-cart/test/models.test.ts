import { readFileSync } from "node:fs";
import { decodeModel, encodeModel, hasSpoken, normalizeBreaks, packJson, unpackJson } from "@yunlu/core";
import { markWords, utterance } from "@yunlu/test-toys";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { cart, chooseWindow, labelClauses, markov, windowExamples } from "../src/index.ts";

// Nouns pair up from the left, which takes the previous break. 上 joins and 旁 does not, which takes word groups.
const train = [
  "风/n 雨/n#1 日/n 月/n#1 江/n 河/n#1 山/n 水/n#4",
  ...Array(3).fill("桌子/n 上/f#4"),
  ...Array(3).fill("桌子/n#1 旁/f#4"),
].map(utterance);
const exact = { stopSize: 1, heldOut: 0, wordGroups: 3 };
const trained = async (kind, changes) => kind.load(await kind.train({ train }, { ...exact, ...changes }));
const NOUNS = "金/n 木/n 火/n 土/n 天/n 地/n 春/n 秋/n 冬/n 夏/n";

describe("the window", () => {
  it("merges rare tags and words, caps lengths, and ends at a pause mark", () => {
    const clauses = labelClauses([utterance("好/a#3 ，/w 书/n 的/u#1 中华人民共和国/n#3 ，/w 书/n#1 书/n#4")]);
    const window = chooseWindow(clauses, { posClasses: 2, wordGroups: 1, previousBreak: true });
    const { rows, labels } = windowExamples(clauses, window);
    expect(rows.map((row) => row.join(" "))).toEqual([
      "<null> 0 <null> n 1 书 <rest> 1 <rest> n 4 <rest> 1",
      "n 1 书 <rest> 1 <rest> n 4 <rest> <null> 0 <null> 0",
      "<null> 0 <null> n 1 书 n 1 书 <null> 0 <null> 1",
    ]);
    expect(labels).toEqual([0, 1, 1]);
  });
});

describe("the previous break", () => {
  it("lets markov keep a rhythm that cart cannot see", async () => {
    expect(markWords(await trained(markov), NOUNS)).toBe("金木#1火土#1天地#1春秋#1冬夏#4");
    expect(markWords(await trained(cart), NOUNS)).not.toBe("金木#1火土#1天地#1春秋#1冬夏#4");
  });
});

describe.each([cart, markov])("$name", (kind) => {
  it("tells words of one POS and length apart only with word groups", async () => {
    const both = "桌子/n 上/f ，/w 桌子/n 旁/f";
    expect(markWords(await trained(kind), both)).toBe("桌子上#3，桌子#1旁#4");
    expect(markWords(await trained(kind, { wordGroups: 0 }), both)).toBe("桌子上#3，桌子旁#4");
  });

  it("gives a break its leaf's share, and splits long words", async () => {
    const lines = ["我/r 来/v#4", "我/r#1 来/v#4", "我/r#1 来/v#4", "我/r#1 来/v#4"];
    const predictor = await kind.load(await kind.train({ train: lines.map(utterance) }, exact));
    expect(predictor.predict(utterance("我/r 一目了然/i"))).toEqual([
      { offset: 1, level: 1, probability: 0.75 },
      { offset: 3, level: 1 },
      { offset: 5, level: 4 },
    ]);
  });

  it("shows its tree", async () => {
    expect(await kind.inspect(await kind.train({ train }, exact))).toMatch(/WORD\(i\+1\) in \{.+\}\?/);
  });

  it("refuses a tree that does not fit its window", async () => {
    const { card, payload } = await kind.train({ train }, exact);
    const model = unpackJson(payload, (value) => value);
    model.window.places.pop();
    await expect(kind.load({ card, payload: packJson(model) })).rejects.toThrow("a tree over its window");
  });

  it("opens a file of format version 1", async () => {
    const file = decodeModel(readFileSync(new URL(`fixtures/${kind.name}-v1.model`, import.meta.url)));
    expect(markWords(await kind.load(file), "桌子/n 上/f ，/w 桌子/n 旁/f")).toBe("桌子上#3，桌子#1旁#4");
  });

  it("marks any text at its gaps, and ends it with a 4", async () => {
    const predictor = await kind.load(await kind.train({ train }, { stopSize: 1 }));
    const piece = fc.constantFrom(..."我的书，。“” 𠮷😀3a", "__proto__", "constructor", "一目了然");
    const property = fc.property(fc.array(piece), (pieces) => {
      const text = pieces.join("");
      const breaks = predictor.predict({ text });
      expect(breaks).toEqual(normalizeBreaks({ text, breaks }));
      expect(breaks.at(-1)?.level).toBe(hasSpoken(text) ? 4 : undefined);
    });
    fc.assert(property, { seed: 1, examples: [[[]]] });
  });

  it("writes the same bytes for the same data", async () => {
    const bytes = async () => encodeModel(await kind.train({ train }, { stopSize: 1 }));
    expect(await bytes()).toEqual(await bytes());
  });

  it.each([[[]], [["书/n#4"]], [["我/r#1 来/v#4"]], [["我/r 的/u#4"]]])("refuses the corpus %j", async (lines) => {
    await expect(kind.train({ train: lines.map(utterance) })).rejects.toThrow("too little data to train");
  });
});
