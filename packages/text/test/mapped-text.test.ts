import fc from "fast-check";
import { expect, it } from "vitest";
import { changesOf, compose, isRewritten, rewrite, sourceEnd, sourceStart, unmapped } from "../src/index.ts";

/** Each step skips some characters, and then replaces some with a run of `letter`. */
const steps = fc.array(fc.tuple(fc.nat(3), fc.integer({ min: 1, max: 3 }), fc.nat(3)), { maxLength: 6 });

function rewritten(text, plan, letter) {
  let end = 0;
  const replacements = plan.map(([skip, length, count]) => {
    const start = end + skip;
    return { start, end: (end = start + length), text: letter.repeat(count) };
  });
  return rewrite(
    unmapped(text),
    replacements.filter((one) => one.end <= text.length),
  );
}

it("a composed map leads where the two maps lead one after the other", () => {
  const source = "abcdefghijklmnopqrst";
  const property = fc.property(steps, steps, (one, two) => {
    const first = rewritten(source, one, "X");
    const second = rewritten(first.text, two, "Y");
    const both = compose(first, second);
    expect(rewrite(unmapped(source), changesOf(both)).text).toBe(second.text);
    for (let offset = 0; offset <= both.text.length; offset++) {
      // Changes that overlap become one, so only the places beside copied characters are exact.
      if (!/^[a-z]+$/.test(both.text.slice(Math.max(0, offset - 1), offset + 1))) continue;
      expect(isRewritten(both, offset)).toBe(false);
      expect(sourceStart(both, offset)).toBe(sourceStart(first, sourceStart(second, offset)));
      expect(sourceEnd(both, offset)).toBe(sourceEnd(first, sourceEnd(second, offset)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
