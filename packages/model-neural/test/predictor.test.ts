import { readFileSync } from "node:fs";
import { decodeModel, formatMarked, gapOffsets, InputError, seededRandom } from "@yunlu/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { architectureOf } from "../src/architecture.ts";
import { Engine } from "../src/engine.ts";
import { tableLayout } from "../src/features.ts";
import { neural, openModelUrl, shippedModelUrl } from "../src/index.ts";
import { FIELD, FIELDS, sliceUnits } from "../src/units.ts";
import { referenceLogits } from "./reference.ts";

const fixture = decodeModel(readFileSync(new URL("fixtures/neural-v1.model", import.meta.url)));
const marked = (predictor, text) => formatMarked({ text, breaks: predictor.predict({ text }) });

test("the engine agrees with the plain reference, sentence by sentence", async () => {
  const random = seededRandom(1);
  const table = tableLayout({
    characters: ["a", "b", "c"],
    pairs: [1, 2, 3],
    words: ["a", "b", "c"],
    tags: ["a", "b", "c"],
  });
  const architecture = architectureOf({ embedding: 8, width: 32, layers: 2 }, table.rows);
  const weights = Float32Array.from({ length: architecture.size }, () => (random() - 0.5) * 0.6);
  const engine = await Engine.start({ architecture, table, writeWeights: (out) => out.set(weights) });
  const ends = [5, 6, 100, 228, 270, 279];
  const units = Uint16Array.from({ length: ends.at(-1) * FIELDS }, () => Math.floor(4 * random()));
  for (const end of ends) units[(end - 1) * FIELDS + FIELD.mark] = 6;
  const wanted = ends.flatMap((end, index) =>
    referenceLogits(architecture, table, weights, sliceUnits(units, ends[index - 1] ?? 0, end))[0].flatMap((logits) => {
      const powers = logits.slice(0, 4).map(Math.exp);
      return powers.map((power) => power / powers.reduce((sum, other) => sum + other));
    }),
  );
  const chances = engine.chances(units);
  expect(chances).toHaveLength(wanted.length);
  expect(Math.max(...wanted.map((chance, at) => Math.abs(chance - chances[at])))).toBeLessThan(1e-3);
});

describe("a model file of the first release", () => {
  test("loads, predicts and describes itself", async () => {
    const predictor = await neural.load(fixture);
    expect(marked(predictor, "今天，她的同学喜欢电影。")).toBe("今天#3，她的#1同学#2喜欢#1电影#4。");
    expect(await neural.inspect(fixture)).toContain("2 bidirectional LSTM layers of 16");
  });

  test.each([0, 3, 40, fixture.payload.length - 1])("is refused when cut to %i bytes", async (length) => {
    await expect(neural.load({ ...fixture, payload: fixture.payload.subarray(0, length) })).rejects.toThrow(InputError);
  });
});

test("a model file with a word list loads and predicts", async () => {
  const predictor = await neural.load(decodeModel(readFileSync(new URL("fixtures/neural-v2.model", import.meta.url))));
  expect(predictor.keepsWords).toBe(true);
  expect(marked(predictor, "今天，她的同学喜欢电影。")).toBe("今天#3，她的#1同学#2喜欢#1电影#4。");
});

describe.each([
  ["neural", shippedModelUrl(), "MODEL_CARD.md"],
  ["open", openModelUrl(), "OPEN_MODEL_CARD.md"],
])("the shipped model %s", async (_, url, card) => {
  const shippedBytes = readFileSync(url);
  const shipped = await neural.load(decodeModel(shippedBytes));

  test("reads with its own word list", async () => {
    const segmenter = { segment: () => expect.unreachable("an outside segmenter was asked") };
    const alone = await neural.load(decodeModel(shippedBytes), { segmenter });
    expect(marked(alone, "我们有3个AI朋友。")).toBe(marked(shipped, "我们有3个AI朋友。"));
  });

  test("has at most 4.5 MB, and a card that describes this very file", async () => {
    const { createHash } = await import("node:crypto");
    expect(shippedBytes.length).toBeLessThanOrEqual(4_500_000);
    expect(readFileSync(new URL(`../${card}`, import.meta.url), "utf8")).toContain(
      createHash("sha256").update(shippedBytes).digest("hex"),
    );
  });

  test("scores every gap of any string with nested chances, and predicts by its thresholds", () => {
    const piece = fc.oneof(
      fc.string({ unit: "binary", maxLength: 3 }),
      fc.constantFrom(..."我们今天去学校，。？“” 3.%aZ𠮷\u0301\ud800", "__proto__"),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 40 }), (pieces) => {
        const text = pieces.join("");
        const { gaps, thresholds } = shipped.score({ text });
        expect(gaps.map(({ offset }) => offset)).toEqual(gapOffsets(text));
        expect(gaps.every(({ atLeast: [a, b, c] }) => a <= 1 && b <= a && c <= b && c >= 0)).toBe(true);
        const levels = gaps.map(({ offset, atLeast }) => [
          offset,
          atLeast.findLastIndex((chance, k) => chance >= thresholds[k]) + 1,
        ]);
        const breaks = shipped.predict({ text });
        expect(breaks.map(({ offset, level }) => [offset, Math.min(level, 3)])).toEqual(
          levels.filter(([, level]) => level),
        );
        expect(breaks.at(-1)?.level).toBe(gaps.length > 0 ? 4 : undefined);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("keeps numbers and Latin words whole, and makes no long pause beside them", () => {
    expect(marked(shipped, "这家工厂去年盈利3.62亿元，比前年多了12.5%。")).toMatch(/3\.62(#1)?亿元#3，.*12\.5%#4。/);
    const latin = marked(shipped, "我用Visual Studio Code写TypeScript已经三年了。");
    for (const word of ["Visual", "Studio", "Code", "TypeScript"]) expect(latin).toContain(word);
    expect(latin).not.toMatch(/#3 ?[A-Z写]/);
  });

  test("gives a sentence the same breaks alone and in a long text", () => {
    const sentences = ["雨停了，我们出发吧！", "小王在2024年买了3台iPhone。", "你带伞了吗？"];
    const alone = sentences.map((text) => marked(shipped, text)).join("");
    expect(marked(shipped, sentences.join("").repeat(400)) === alone.repeat(400)).toBe(true);
  });

  test("finds phrases of speakable length in a long text without punctuation", () => {
    const text =
      "我们今天下午先去图书馆把上个月借的几本书还掉然后再到对面的超市买一些晚上做饭要用的蔬菜和水果最后坐地铁回家".repeat(
        100,
      );
    const pauses = shipped.predict({ text }).filter(({ level }) => level > 1);
    expect(
      Math.max(...pauses.map(({ offset }, index) => offset - (pauses[index - 1]?.offset ?? 0))),
    ).toBeLessThanOrEqual(20);
  });
});
