import { expect, test } from "vitest";
import { readHeadlines } from "../src/shared/headlines.ts";
import { PAUSE_MEASURES, pauseFaults, pauseScores } from "../src/shared/pause-scores.ts";
import { hasPauseTests } from "../src/shared/pause-tests.ts";
import { loadPredictor } from "@yunlu/predictor";

if (!hasPauseTests()) console.warn("Skipping the scores of added pauses: the data folder lacks their tests.");

test("a measure outside its bounds is a fault, and spelled-out numbers have two points more", () => {
  const scores = { acceptable: 92, relieved: 80, tight: 9.5, sent: 10 };
  expect(pauseFaults("m", scores, false)).toEqual(["m: acceptable is 92.0, under 93", "m: tight is 9.5, over 7"]);
  expect(pauseFaults("m", scores, true)).toEqual(["m with numbers spelled out: tight is 9.5, over 9"]);
});

test.skipIf(!hasPauseTests()).each(["neural", "open"])("the pauses of %s score what is published", async (model) => {
  const scores = pauseScores(await loadPredictor({ model }));
  expect(PAUSE_MEASURES.map((name) => Number(scores[name].toFixed(1)))).toEqual(readHeadlines()[model].pauses);
});
