import fc from "fast-check";
import { expect, test } from "vitest";
import { bestCuts } from "../src/decide/best-cuts.ts";
import { engineRequests, formatBreaks, loadPredictor } from "../src/index.ts";
import { scoring } from "./toys.ts";

test("the best cuts are as good as the best of all subsets", () => {
  const lengths = { shortest: 4, perMissing: 0.7, longest: 9, perExtra: 0.4 };
  const worth = (cuts, length) => {
    const sizes = [...cuts, { at: length }].map(({ at }, index) => at - (cuts[index - 1]?.at ?? 0));
    const costs = sizes.map((size) => 0.4 * Math.max(size - 9, 0) + (cuts.length && 0.7 * Math.max(4 - size, 0)));
    return cuts.reduce((sum, { gain }) => sum + gain, 0) - costs.reduce((sum, cost) => sum + cost);
  };
  const step = fc.tuple(fc.integer({ min: 1, max: 7 }), fc.integer({ min: -30, max: 30 }));
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 9 }), (steps) => {
      let length = 0;
      const cuts = steps.map(([size, gain]) => ({ at: (length += size), gain: gain / 10 })).slice(0, -1);
      const subsets = Array.from({ length: 2 ** cuts.length }, (_, bits) =>
        cuts.filter((_cut, at) => (bits >> at) & 1),
      );
      const best = Math.max(...subsets.map((subset) => worth(subset, length)));
      expect(worth(bestCuts(cuts, length, lengths), length)).toBeCloseTo(best);
    }),
    { seed: 1, numRuns: 300 },
  );
});

/** A model that gives these chances after the named characters, and no break elsewhere. */
const giving = (chances, options = {}) =>
  loadPredictor({
    model: { ...scoring((text, offset) => chances[text[offset - 1]] ?? [0, 0, 0]), keepsWords: true },
    ...options,
  });
const LONG = "春夏秋冬东南西北金木水火风花雪月琴棋书画笔墨。";
const commas = async (chances, text, options?) => formatBreaks((await giving(chances)).mark(text, options), "speech");

test("of two likely pauses side by side, only the likelier becomes a comma", async () => {
  expect(await commas({ 水: [1, 0.97, 0.7], 火: [1, 0.98, 0.8] }, LONG)).toBe(LONG.replace("火", "火，"));
});

test("a confident #2 is a breath in a long clause, but not in a short one", async () => {
  expect(await commas({ 北: [1, 0.98, 0.2] }, LONG)).toBe(LONG.replace("北", "北，"));
  expect(await commas({ 北: [1, 0.98, 0.2] }, `${LONG.slice(0, 14)}。`)).not.toContain("，");
});

test("a long clause gets no comma at a doubtful place, unless more pauses are asked for", async () => {
  expect(await commas({ 火: [1, 0.6, 0.1] }, LONG)).toBe(LONG);
  expect(await commas({ 火: [1, 0.6, 0.1] }, LONG, { pauses: 1 })).toContain("火，");
});

test("in a short clause a comma must pass its threshold by the model's margin", async () => {
  const [text, model] = [`${LONG.slice(0, 14)}。`, scoring((_, offset) => (offset === 8 ? [1, 1, 0.6] : [0, 0, 0]))];
  const speech = async (commaMargin) =>
    formatBreaks((await loadPredictor({ model: { ...model, keepsWords: true, commaMargin } })).mark(text), "speech");
  expect([await speech(undefined), await speech(0)]).toEqual([text, text.replace("北", "北，")]);
});

test("a slight #2 stays in the marks, and is a silence only for a user who asks", async () => {
  const predictor = await giving({ 夏: [1, 0.9, 0.05], 北: [1, 0.99, 0.3] });
  const text = `${LONG.slice(0, 14)}。`;
  const silences = (marked, options?) => engineRequests(marked, "iflytek", options)[0].match(/.(?=\[p)/g);
  expect(formatBreaks(predictor.mark(text))).toMatch(/夏#2.*北#2/);
  expect(silences(predictor.mark(text))).toEqual(["北"]);
  expect(silences(predictor.mark(text), { times: { 2: 100 } })).toEqual(["夏", "北"]);
  expect(silences(predictor.mark(text.replace("夏", "夏#2"), { marks: true }))).toEqual(["夏", "北"]);
});
