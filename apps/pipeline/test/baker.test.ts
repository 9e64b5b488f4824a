import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { formatMarked } from "@yunlu/core";
import { readCorpus, readText, splitByIds } from "@yunlu/corpus";
import { scoreBoundaries, TIERS } from "@yunlu/evaluation";
import { probability } from "@yunlu/model-probability";
import { loadPredictor } from "@yunlu/predictor";
import { beforeAll, describe, expect, test } from "vitest";
import { readFloors } from "../src/shared/floors.ts";
import { measure } from "../src/shared/measure.ts";
import { DOWNLOADS, inWorkspace, pathFromEnv } from "../src/shared/paths.ts";
import { publishedFigures } from "./published-figures.ts";

const data = pathFromEnv("YUNLU_DATA") ?? DOWNLOADS;
const baker = join(data, "baker/000001-010000.txt");
// An independent scorer, if one lies beside the data folder.
const scorer = join(data, "../score.py");
if (!existsSync(baker)) console.warn("Skipping the checks on Baker: set YUNLU_DATA or run pipeline:fetch.");
else if (!existsSync(scorer)) console.warn("Skipping the comparison with score.py: there is none beside the data.");

describe.skipIf(!existsSync(baker))("on Baker's test split", () => {
  let split, predicted;
  beforeAll(async () => {
    const ids = (side) =>
      readText(inWorkspace(`data/splits/baker/${side}.ids`))
        .trim()
        .split("\n");
    split = splitByIds(readCorpus(baker), { dev: ids("dev"), test: ids("test") });
    const predictor = await loadPredictor({ model: await probability.train({ train: split.train }) });
    predicted = split.test.map(({ text }) => predictor.mark(text));
  });

  test("the probability model reaches PW F1 90", () => {
    expect(split.test).toHaveLength(1000);
    expect(scoreBoundaries(split.test, predicted).PW.f1).toBeGreaterThanOrEqual(90);
  });

  test.each(["neural", "open"])("the shipped %s reaches its floors, with and without punctuation", async (model) => {
    const shipped = await loadPredictor({ model });
    const { row } = measure((text) => shipped.mark(text), split.test, 1);
    const floors = readFloors()[`shipped-${model}`];
    const bare = publishedFigures("F1 without punctuation, and with the utterance end")[`shipped-${model}`];
    for (const tier of TIERS) {
      expect(row.scores[tier].f1, tier).toBeGreaterThanOrEqual(floors[tier]);
      expect(row.unpunctuated[tier], `${tier} without punctuation`).toBeGreaterThanOrEqual(bare[tier] - 1);
    }
  });

  test.skipIf(!existsSync(scorer))("the scores equal score.py's", () => {
    const folder = mkdtempSync(join(tmpdir(), "yunlu-"));
    const files = Object.entries({ gold: split.test, predicted }).map(([name, utterances]) => {
      writeFileSync(join(folder, name), utterances.map((utterance) => formatMarked(utterance)).join("\n"));
      return join(folder, name);
    });
    const theirs = execFileSync("python3", [scorer, ...files], { encoding: "utf8" }).match(/\d+\.\d+/g);
    rmSync(folder, { recursive: true });
    const ours = [false, true].map((ends) => scoreBoundaries(split.test, predicted, { ends }));
    expect(ours.flatMap((scores) => TIERS.map((tier) => scores[tier].f1.toFixed(2)))).toEqual(theirs);
  });
});
