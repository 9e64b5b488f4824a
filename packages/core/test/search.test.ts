import fc from "fast-check";
import { expect, test } from "vitest";
import { firstAfter, mostThatFit } from "../src/index.ts";

test("firstAfter finds what a linear search finds", () => {
  const property = fc.property(fc.array(fc.nat(20)), fc.integer({ min: -1, max: 21 }), (keys, bound) => {
    const sorted = keys.toSorted((a, b) => a - b);
    expect(firstAfter(sorted, bound, (key) => key)).toBe(sorted.filter((key) => key <= bound).length);
  });
  fc.assert(property, { seed: 1 });
});

test("mostThatFit finds the limit, and tries nothing far beyond it", () => {
  const property = fc.property(fc.nat(2000), fc.nat(300), fc.integer({ min: 1, max: 16 }), (most, room, firstTry) => {
    const fits = (count) => {
      expect(count).toBeLessThanOrEqual(Math.min(most, 2 * room + firstTry));
      return count <= room;
    };
    expect(mostThatFit(most, firstTry, fits)).toBe(Math.min(most, room));
  });
  fc.assert(property, { seed: 1 });
});
