import { readFileSync } from "node:fs";
import { decodeModel, encodeModel, hasSpoken, normalizeBreaks, packJson } from "@yunlu/core";
import { markWords, utterance } from "@yunlu/test-toys";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { countJoins, probability } from "../src/index.ts";

const train = [
  "我/r 的/u#1 书/n#4",
  "你/r 的/u#1 猫/n#3 ，/w 他/r#1 喜欢/v#4",
  "我们/r 的/u#1 老师/n#1 来/v 了/u#4",
  "他/r#1 的/u 呢/y#4",
].map(utterance);
const trained = async (eta) => probability.load(await probability.train({ train }, { eta }));

describe("countJoins", () => {
  it("counts joins by POS and by length, but not across a pause mark", () => {
    const { byPos, byLength, overall } = countJoins(train);
    expect(byPos["r u"]).toEqual([3, 4]);
    expect(byPos["n r"]).toBeUndefined();
    expect(byLength).toEqual({ "1 1": [4, 7], "1 2": [0, 2], "2 1": [1, 2] });
    expect(overall).toEqual([5, 11]);
  });
});

describe("probability", () => {
  it("joins only when the product is above η", async () => {
    // P(join | r, u) · P(join | 2, 1) = 3/4 · 1/2
    expect(markWords(await trained(0.374), "你们/r 的/u")).toBe("你们的#4");
    expect(markWords(await trained(0.375), "你们/r 的/u")).toBe("你们#1的#4");
  });

  it("gives a pair that it never saw the overall rate", async () => {
    // 5/11 · P(join | 1, 1) = 0.2597
    expect(markWords(await trained(0.25), "很/d 好/a")).toBe("很好#4");
    expect(markWords(await trained(0.26), "很/d 好/a")).toBe("很#1好#4");
  });

  it("splits long words, and never joins across a pause mark", async () => {
    expect(markWords(await trained(0), "我/r ，/w 的/u 。/w 中华人民共和国/ns")).toBe(
      "我#3，的#4。中华#1人民#1共和国#4",
    );
  });

  it("shows its tables", async () => {
    expect(await probability.inspect(await probability.train({ train }))).toMatch(/r u +0\.750 {2}\(3\/4\)/);
  });

  it("refuses counts that are no share", async () => {
    const { card } = await probability.train({ train });
    const payload = packJson({ ...countJoins(train), overall: [3, 2] });
    await expect(probability.load({ card, payload })).rejects.toThrow("invalid model data");
  });

  it("opens a file of format version 1", async () => {
    const file = decodeModel(readFileSync(new URL("fixtures/probability-v1.model", import.meta.url)));
    expect(markWords(await probability.load(file), "她/r 的/u 朋友/n 走/v 了/u")).toBe("她的#1朋友#1走了#4");
  });

  it("marks any text at its gaps, and ends it with a 4", async () => {
    const predictor = await probability.load(await probability.train({ train }));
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
    const bytes = async () => encodeModel(await probability.train({ train }));
    expect(await bytes()).toEqual(await bytes());
  });

  it.each([[[]], [["书/n#4"]], [["我/r#1 来/v#4"]], [["我/r 的/u#4"]]])("refuses the corpus %j", async (lines) => {
    await expect(probability.train({ train: lines.map(utterance) })).rejects.toThrow("too little data to train");
  });
});
