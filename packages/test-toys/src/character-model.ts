import {
  decodeModel,
  encodeModel,
  gapOffsets,
  hasSpoken,
  type ModelKind,
  normalizeBreaks,
  type Predictor,
} from "@yunlu/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { markText, PETS as train } from "./utterances.ts";

/** Checks a model's breaks for strings of these pieces and of any others: in order, in gaps, and the last a 4. */
export function expectWellFormed(predictor: Predictor, known: readonly string[]): void {
  const piece = fc.oneof(fc.constantFrom(...known), fc.string({ unit: "binary", maxLength: 2 }));
  const wellFormed = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
    const text = pieces.join("");
    const breaks = predictor.predict({ text });
    expect(breaks).toEqual(normalizeBreaks({ text, breaks }));
    expect(breaks.at(-1)).toEqual(hasSpoken(text) ? { offset: gapOffsets(text).at(-1), level: 4 } : undefined);
  });
  fc.assert(wellFormed, { seed: 1 });
}

/** Declares the tests that hold for every model that finds its own words in the characters. */
export function testCharacterModel(kind: ModelKind): void {
  const trained = async (parameters?: Record<string, unknown>): Promise<Predictor> =>
    kind.load(decodeModel(encodeModel(await kind.train({ train }, parameters))));

  it("groups known words in a new sentence, and breaks inside a lexical word", async () => {
    const predictor = await trained({ minCount: 1, smoothing: 1 });
    expect(markText(predictor, "他的老师来了，你的朋友喜欢天气预报。")).toBe(
      "他的#1老师#1来了#3，你的#1朋友#1喜欢#1天气#1预报#4。",
    );
  });

  it("copes with characters that it never saw", async () => {
    expect(markText(await trained({ minCount: 2, smoothing: 1 }), "我的鹦鹉走了")).toBe("我的#1鹦鹉#1走了#4");
  });

  it("reads the characters, not the sentence's words", async () => {
    const predictor = await trained();
    const text = "我的朋友来了";
    expect(predictor.predict({ text, words: [{ text, start: 0, pos: "n" }] })).toEqual(predictor.predict({ text }));
  });

  it("puts ordered breaks in the gaps of any string, the last a 4", async () => {
    expectWellFormed(await trained(), [..."我的朋友了𠮷，。“ 3%a|?"]);
  });

  it("decodes a very long clause", async () => {
    const predictor = await trained({ minCount: 1, smoothing: 1 });
    expect(predictor.predict({ text: "我的朋友".repeat(5000) })).toHaveLength(10_000);
  });

  it("gives the same bytes for the same data", async () => {
    expect(encodeModel(await kind.train({ train }))).toEqual(encodeModel(await kind.train({ train })));
  });
}
