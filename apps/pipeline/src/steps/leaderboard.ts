import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { decodeModel, type Predictor, progressTo } from "@yunlu/core";
import { readBytes } from "@yunlu/corpus";
import { scoreBoundaries } from "@yunlu/evaluation";
import { baselinePredictor, loadSegmenter } from "@yunlu/lexical";
import { openModelUrl, shippedModelUrl } from "@yunlu/model-neural";
import { loadPredictor, modelKind } from "@yunlu/predictor";
import { loadConfig } from "../config/config.ts";
import { readArtifact, writeJsonArtifact } from "../shared/artifacts.ts";
import { FAMILIES } from "../shared/families.ts";
import { measure } from "../shared/measure.ts";
import { readInfo, readSplit } from "../shared/prepared.ts";
import type { Standings } from "../shared/results.ts";

/** One row: a model file's bytes, or the baseline, which has no file. */
interface Entrant {
  model: string;
  summary: string;
  source: Uint8Array | Predictor;
}

const SHIPPED = [
  { name: "neural", url: shippedModelUrl, terms: "the default, for non-commercial use" },
  { name: "open", url: openModelUrl, terms: "which allows commercial use" },
];

async function entrants(starter: boolean): Promise<Entrant[]> {
  const trained = Object.values(FAMILIES)
    .flatMap(({ models }) => models)
    .map(async (model) => ({
      // The package's `neural` is another model of this family.
      model: model === "neural" ? "neural-undistilled" : model,
      summary: (await modelKind(model)).summary,
      source: readArtifact(`models/${model}.model`),
    }));
  // The shipped models have learnt from the whole starter corpus, its test split included.
  const shipped = (starter ? [] : SHIPPED).map(({ name, url, terms }) => ({
    model: `shipped-${name}`,
    summary: `the package's ${name} model, ${terms}; not trained by this run, and its card says what it learnt from`,
    source: readBytes(fileURLToPath(url())),
  }));
  const baseline = {
    model: "baseline",
    summary: "every jieba word ends in #1, and punctuation gives the rest",
    source: baselinePredictor(await loadSegmenter()),
  };
  return [baseline, ...(await Promise.all(trained)), ...shipped];
}

async function withoutRules(source: Entrant["source"]): Promise<Predictor> {
  if (!(source instanceof Uint8Array)) return source;
  const file = decodeModel(source);
  return (await modelKind(file.card.name)).load(file);
}

/** Scores every row on the test split in the same two ways: as `yunlu predict` runs it, and by itself. */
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
  const progress = progressTo(process.stderr);
  const all = await entrants(standings.corpus.starter);
  for (const [index, { model, summary, source }] of all.entries()) {
    const predictor = await loadPredictor({ model: source });
    const { row, worst } = measure((text) => predictor.mark(text), test, seed);
    const bare = await withoutRules(source);
    const { PW, PPH, IPH } = scoreBoundaries(
      test,
      test.map(({ text }) => ({ text, breaks: bare.predict({ text }) })),
    );
    const bytes = source instanceof Uint8Array ? source.length : null;
    standings.leaderboard.push({ model, summary, bytes, ...row, alone: { PW: PW.f1, PPH: PPH.f1, IPH: IPH.f1 } });
    standings.worst[model] = worst;
    progress("scoring models", index + 1, all.length);
  }
  await writeJsonArtifact("leaderboard.json", standings);
}
