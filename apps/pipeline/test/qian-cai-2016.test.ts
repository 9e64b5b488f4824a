import { parseMarked } from "@yunlu/core";
import { scoreTallies } from "@yunlu/evaluation";
import { extractExamples, maxentPredictor, PunctuationModel, ratePairs } from "@yunlu/model-maxent";
import { segmentAll } from "@yunlu/lexical";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { searchTopK, tallyTable } from "../src/papers/qian-cai-2016/top-k-search.ts";
import { adhesionFor, Tuner } from "../src/papers/qian-cai-2016/tuning.ts";
import { predictAll, tallyLevel } from "../src/shared/scoring.ts";

function* risingTables(table, length) {
  if (table.length === length) yield table;
  else for (let k = table.at(-1) ?? 0; k <= table.length; k++) yield* risingTables([...table, k], length);
}

it("finds the table of K that brute force finds", () => {
  const gain = fc.tuple(fc.nat(9), fc.nat(9)).map(([hits, misses]) => ({ hits, predicted: hits + misses }));
  const byLength = fc.tuple(
    ...[0, 0, 1, 2, 3, 4, 5].map((ranks) => fc.array(gain, { minLength: ranks, maxLength: ranks })),
  );
  const agrees = fc.property(byLength, fc.nat(50), (gains, marks) => {
    const base = { hits: marks, predicted: marks, gold: marks + 135, total: 999 };
    const f1 = (table) => scoreTallies([tallyTable(gains, base, table)]).f1;
    const best = Math.max(...Array.from(risingTables([], 6), (topK) => f1({ topK, wordsPerBreak: 3 })));
    expect(f1(searchTopK(gains, base, 3))).toBeCloseTo(best, 9);
  });
  fc.assert(agrees, { seed: 1 });
});

it("counts the dev score that the predictor reaches", async () => {
  const lines = readFileSync(new URL("../../../data/starter/sentences.txt", import.meta.url), "utf8")
    .trim()
    .split("\n");
  const all = await segmentAll(lines.slice(0, 400).map((line) => parseMarked(line.split("\t")[1])));
  const [train, dev] = [all.slice(0, 300), all.slice(300)];
  const examples = extractExamples(train, 2);
  const rated = ratePairs(examples.tagPairs, train);
  const model = PunctuationModel.fit(examples, { split: 7, epochs: 1, l2: 1, seed: 1 });
  const trials = new Tuner(dev, rated, [null, { miThreshold: 0, maxErrorRate: 0.3 }], [3, 2]).trials(
    model,
    7,
    [0.2, 0.9],
  );
  expect(trials).toHaveLength(4);
  for (const { lambda1, table, limits, dev: counted } of trials) {
    const predictor = maxentPredictor({ model, adhesion: adhesionFor(rated, limits) }, { lambda1, ...table });
    expect(scoreTallies(tallyLevel(dev, predictAll(predictor, dev), 2).characters)).toEqual(counted);
  }
});
