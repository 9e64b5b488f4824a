import { expect, it, vi } from "vitest";
import { engineRequests } from "../src/index.ts";
import { collect, load } from "./toys.ts";

// Whatever rule picks the weak breaks, the later stages must carry them.
vi.mock("../src/decide/breaks.ts", async (original) => {
  const module = await original();
  const weakened = (found) => (found.level === 2 ? { ...found, weak: true } : found);
  return { ...module, findBreaks: (...given) => module.findBreaks(...given).map(weakened) };
});

it("carries a weak #2 through documents, numbers, tags, chunks and streams", async () => {
  const predictor = await load("silent", { marks: true, input: "markdown", spellOut: true, maxLength: 50 });
  const text = "**我们**[laughter]明天#2带3个人。\n\n大家#2一起再走。";
  const results = [predictor.mark(text), ...predictor.chunks(text), ...(await collect(predictor.stream([...text])))];
  for (const result of results.filter(({ breaks }) => breaks.length > 0)) {
    for (const { breaks } of [result, result.spoken]) {
      const phrases = breaks.filter(({ level }) => level === 2);
      expect(new Set(phrases.map(({ weak }) => weak))).toEqual(new Set([true]));
    }
    expect(engineRequests(result, "iflytek").join()).not.toContain("[p100]");
    expect(engineRequests(result, "iflytek", { times: { 2: 100 } }).join()).toContain("[p100]");
  }
});
