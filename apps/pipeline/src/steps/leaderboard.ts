import { cpus } from "node:os";
import { progressTo } from "@yunlu/core";
import { baselinePredictor, loadSegmenter } from "@yunlu/lexical";
import { loadPredictor, modelKind } from "@yunlu/predictor";
import { loadConfig } from "../config/config.ts";
import { readArtifact, writeJsonArtifact } from "../shared/artifacts.ts";
import { FAMILIES } from "../shared/families.ts";
import { type Marker, measure } from "../shared/measure.ts";
import { readInfo, readSplit } from "../shared/prepared.ts";
import type { Standings } from "../shared/results.ts";

/** Scores every model as `yunlu predict` runs it, and the baseline, on the test split. */
export default async function leaderboard(): Promise<void> {
  const { seed } = loadConfig();
  const test = readSplit("prosody", "test");
  const [train, dev] = [readSplit("prosody", "train").length, readSplit("prosody", "dev").length];
  const standings: Standings = {
    corpus: { ...readInfo("prosody"), train, dev, test: test.length },
    seed,
    machine: `one thread of ${cpus()[0]?.model.trim() ?? "an unknown processor"}, Node ${process.versions.node}`,
    leaderboard: [],
    worst: {},
  };
  const enter = (model: string, summary: string, bytes: number | null, mark: Marker): void => {
    const { row, worst } = measure(mark, test, seed);
    standings.leaderboard.push({ model, summary, bytes, ...row });
    standings.worst[model] = worst;
  };

  const baseline = baselinePredictor(await loadSegmenter());
  enter("baseline", "every jieba word ends in #1, and punctuation gives the rest", null, (text) => ({
    text,
    breaks: baseline.predict({ text }),
  }));
  const progress = progressTo(process.stderr);
  const models = Object.values(FAMILIES).flatMap((family) => family.models);
  for (const [index, model] of models.entries()) {
    const bytes = readArtifact(`models/${model}.model`);
    const predictor = await loadPredictor({ model: bytes });
    enter(model, (await modelKind(model)).summary, bytes.length, (text) => predictor.mark(text));
    progress("scoring models", index + 1, models.length);
  }
  await writeJsonArtifact("leaderboard.json", standings);
}
