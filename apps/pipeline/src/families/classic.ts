import { scoreBoundaries, type Tier } from "@yunlu/evaluation";
import { combineClassic, loadPredictor } from "@yunlu/predictor";
import { type } from "arktype";
import type { Family, TrainingContext } from "../shared/experiment.ts";
import { FAMILIES } from "../shared/families.ts";
import { best } from "../shared/scoring.ts";

const trained = (FAMILIES.classic?.after ?? []).flatMap((family) => FAMILIES[family]!.models);
const candidates = type
  .enumerated(...trained)
  .array()
  .atLeastLength(1);
const grid = type({ "+": "reject", words: candidates, phrases: candidates });

type Trial = { model: string; f1: number };
type Parts<T> = Record<"words" | "phrases", T>;

async function tryOnDev(context: TrainingContext, models: readonly string[], tier: Tier): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const model of models) {
    const predictor = await loadPredictor({ model: context.modelFile(model) });
    const predicted = context.dev.map(({ text }) => predictor.mark(text));
    trials.push({ model, f1: scoreBoundaries(context.dev, predicted)[tier].f1 });
    context.progress(`scoring ${tier} on dev`, trials.length, models.length);
  }
  return trials;
}

const family: Family<Parts<string[]>, Parts<Trial[]>> = {
  grid,
  async calibrate(context, { words, phrases }) {
    const search = { words: await tryOnDev(context, words, "PW"), phrases: await tryOnDev(context, phrases, "PPH") };
    const winner = (trials: Trial[]): string => best(trials, ({ f1 }) => f1).model;
    return { parameters: { classic: { words: winner(search.words), phrases: winner(search.phrases) } }, search };
  },
  async train({ modelFile }, { parameters }) {
    const { words, phrases } = parameters.classic as Parts<string>;
    return [combineClassic(modelFile(words), modelFile(phrases))];
  },
};

export default family;
