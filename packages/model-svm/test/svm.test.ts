import { readFileSync } from "node:fs";
import { decodeModel, encodeModel, hasSpoken, normalizeBreaks, packJson, unpackJson } from "@yunlu/core";
import { markWords, utterance } from "@yunlu/test-toys";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { svm } from "../src/index.ts";

// Nouns pair up from the left, which takes the previous juncture. 上 joins and 旁 does not, which takes IWP.
const train = [
  "山/n 水/n#1 花/n 草/n#4",
  "风/n 雨/n#1 日/n 月/n#1 江/n 河/n#4",
  "桌子/n 上/f#4",
  "椅子/n 上/f#4",
  "桌子/n#1 旁/f#4",
  "椅子/n#1 旁/f#4",
]
  .flatMap((line) => Array(4).fill(line))
  .map(utterance);
const trained = async (features) => svm.load(await svm.train({ train }, { features, cost: 10 }));
const NOUNS = "金/n 木/n 火/n 土/n 天/n 地/n";

describe("svm", () => {
  it("reads its own previous decision from set B on, and starts afresh after a pause", async () => {
    expect(markWords(await trained("A"), NOUNS)).toBe("金木火土天地#4");
    const predictor = await trained("B");
    expect(markWords(predictor, NOUNS)).toBe("金木#1火土#1天地#4");
    expect(markWords(predictor, "金/n 木/n ，/w 火/n 土/n 天/n")).toBe("金木#3，火土#1天#4");
  });

  it.each(["C", "D"])("tells words of one POS and length apart with set %s", async (features) => {
    const predictor = await trained(features);
    expect([markWords(predictor, "桌子/n 上/f"), markWords(predictor, "桌子/n 旁/f")]).toEqual([
      "桌子上#4",
      "桌子#1旁#4",
    ]);
  });

  it("learns nothing from the IWP of words that occur once", async () => {
    const once = [..."甲乙丙丁戊己"].map((word, index) => utterance(`桌子/n${index % 2 ? "#1" : ""} ${word}/f#4`));
    const weights = await svm.inspect(await svm.train({ train: once }, { features: "C", cost: 10 }));
    expect(weights).toContain("IWP0");
    expect(weights).not.toContain("IWP1");
  });

  it("splits long words", async () => {
    expect(markWords(await trained("D"), "一目了然/i")).toBe("一目#1了然#4");
  });

  it("takes its probabilities from the dev set where there is one", async () => {
    const chance = async (dev) => {
      const predictor = await svm.load(await svm.train({ train, dev }, { cost: 10 }));
      return predictor.predict(utterance("桌子/n 旁/f"))[0].probability;
    };
    const doubtful = Array.from({ length: 100 }, (_, index) => utterance(`桌子/n${index % 5 < 3 ? "#1" : ""} 旁/f#4`));
    expect(await chance(doubtful)).toBeCloseTo(0.6, 1);
    expect(await chance([])).toBeGreaterThan(0.7);
  });

  it("trains on two utterances", async () => {
    const file = await svm.train({ train: ["我/r 的/u#4", "我/r#1 喜欢/v#4"].map(utterance) });
    expect(markWords(await svm.load(file), "我/r 喜欢/v")).toBe("我#1喜欢#4");
  });

  it("shows its weights and IWP tables", async () => {
    const text = await svm.inspect(await svm.train({ train }));
    expect(text).toContain("POS0=n × POS1=f");
    expect(text).toContain("0.000  0.000  1.000  上 (8)");
  });

  it("refuses weights of features that it does not have", async () => {
    const { card, payload } = await svm.train({ train });
    const model = unpackJson(payload, (value) => value);
    model.machine.names.pop();
    await expect(svm.load({ card, payload: packJson(model) })).rejects.toThrow("weights of named features");
  });

  it.each([{ features: "E" }, { lambda: 2 }, { cost: 0 }])("refuses the parameter %j", async (parameters) => {
    await expect(svm.train({ train }, parameters)).rejects.toThrow(
      `invalid parameter for svm: ${Object.keys(parameters)}`,
    );
  });

  it("opens a file of format version 1", async () => {
    const predictor = await svm.load(decodeModel(readFileSync(new URL("fixtures/svm-v1.model", import.meta.url))));
    expect(markWords(predictor, "山/n 水/n 花/n 草/n ，/w 桌子/n 上/f ，/w 桌子/n 旁/f")).toBe(
      "山水#1花草#3，桌子上#3，桌子#1旁#4",
    );
  });

  it("marks any text at its gaps, and ends it with a 4", async () => {
    const predictor = await svm.load(await svm.train({ train }));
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
    const bytes = async () => encodeModel(await svm.train({ train }));
    expect(await bytes()).toEqual(await bytes());
  });

  it.each([[[]], [["书/n#4"]], [["我/r#1 来/v#4"]], [["我/r 的/u#4"]]])("refuses the corpus %j", async (lines) => {
    await expect(svm.train({ train: lines.map(utterance) })).rejects.toThrow("too little data to train");
  });
});
