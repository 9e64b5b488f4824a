import fc from "fast-check";
import { expect, test } from "vitest";
import { splitByIds, splitCorpus } from "../src/index.ts";

test("a split is seeded, and has the sizes asked for", () => {
  const items = Array.from({ length: 100 }, (_, index) => ({ text: `句${index}` }));
  const split = splitCorpus(items, { seed: 3, dev: 0.2 });
  expect([split.train.length, split.dev.length, split.test.length]).toEqual([70, 20, 10]);
  expect(splitCorpus(items.toReversed(), { seed: 3, dev: 0.2 }).test.toReversed()).toEqual(split.test);
  expect(splitCorpus(items, { seed: 4, dev: 0.2 }).test).not.toEqual(split.test);
  expect(() => splitCorpus(items, { dev: 0.5, test: 0.5 })).toThrow("leave some training data");
});

test("a split loses nothing, and keeps equal texts on one side", () => {
  const item = fc.tuple(fc.nat(20), fc.constantFrom("", "。")).map(([key, mark]) => ({ key, text: `句${key}${mark}` }));
  const property = fc.property(fc.array(item, { maxLength: 60, size: "max" }), fc.nat(), (items, seed) => {
    const sides = Object.values(splitCorpus(items, { seed }));
    expect(sides.flat()).toHaveLength(items.length);
    const keys = sides.flatMap((side) => [...new Set(side.map(({ key }) => key))]);
    expect(new Set(keys).size).toBe(keys.length);
  });
  fc.assert(property, { seed: 1 });
});

test("id lists keep test whole, and set repeats of held-out text aside", () => {
  const utterances = [..."甲乙丙丙乙"].map((text, index) => ({ id: String(index), text, breaks: [] }));
  const split = splitByIds(utterances, { dev: ["1"], test: ["2", "9"] });
  const ids = Object.values(split).map((side) => side.map(({ id }) => id).join());
  expect(ids).toEqual(["0", "1", "2", "3,4"]);
  expect(() => splitByIds(utterances, { dev: ["1"], test: ["1"] })).toThrow("both dev and test");
});
