import { describe, expect, test } from "vitest";
import { judge, testClaim, verdictOf } from "../src/shared/claims.ts";
import { runWith } from "./known-runs.ts";

const compare = (better, worse, more = {}) => judge({ evidence: "A against B.", better, worse, ...more }, 1);

test.each([
  [0.1, 2, false, "holds"],
  [0, 2, false, "unclear"],
  [-2, 0, false, "unclear"],
  [-2, -0.1, false, "reversed"],
  [-0.4, -0.1, true, "holds"],
  [-0.6, 0.3, true, "unclear"],
  [-2, -0.6, true, "reversed"],
])("an interval from %d to %d, with noWorse %s, is %s", (low, high, noWorse, verdict) => {
  expect(verdictOf({ value: (low + high) / 2, low, high }, noWorse)).toBe(verdict);
});

describe("a comparison", () => {
  test("holds, is reversed or is unclear, by the difference", () => {
    expect(compare([runWith(90)], [runWith(80)])).toMatchObject({ verdict: "holds", difference: { value: 10 } });
    expect(compare([runWith(80)], [runWith(90)])).toMatchObject({ verdict: "reversed", difference: { value: -10 } });
    expect(compare([runWith(80)], [runWith(80)])).toMatchObject({
      verdict: "unclear",
      difference: { low: 0, high: 0 },
    });
  });

  test("is not decided by one utterance", () => {
    const lucky = runWith(80).with(0, runWith(100)[0]);
    const { verdict, difference } = compare([lucky], [runWith(80)]);
    expect([verdict, difference.value > 0]).toEqual(["unclear", true]);
  });

  test("is paired, so a small, steady gain shows through large differences between utterances", () => {
    const varied = (gain) => runWith(0).map((_, index) => runWith((index % 2 ? 10 : 90) + gain)[0]);
    expect(compare([varied(1)], [varied(0)]).verdict).toBe("holds");
  });

  test("is not decided by one seed", () => {
    const seeds = [86, 79, 79, 80, 79].map(runWith);
    expect(compare([seeds[0]], [runWith(80)]).verdict).toBe("holds");
    expect(compare(seeds, [runWith(80)])).toMatchObject({ verdict: "unclear", evidence: "A against B. Over 5 seeds." });
    expect(compare([82, 83, 81, 82, 84].map(runWith), [runWith(80)]).verdict).toBe("holds");
  });

  test("uses the metric that it names", () => {
    const cautious = runWith(0).map(() => ({ hits: 10, predicted: 10, gold: 100, total: 200 }));
    const verdicts = ["precision", "recall"].map((metric) => compare([cautious], [runWith(80)], { metric }).verdict);
    expect(verdicts).toEqual(["holds", "reversed"]);
  });

  test("refuses runs on different utterances", () => {
    expect(() => compare([runWith(80)], [runWith(80).slice(1)])).toThrow("differ in utterances");
  });
});

test("a claim's own verdict is the one at the paper's settings", () => {
  const of = (score) => ({ evidence: "", better: [runWith(score)], worse: [runWith(80)] });
  expect(testClaim("It helps.", 1, of(70), of(90))).toMatchObject({ verdict: "reversed", tuned: { verdict: "holds" } });
});
