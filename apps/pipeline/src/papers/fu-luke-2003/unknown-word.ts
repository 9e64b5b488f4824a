import {
  countFormations,
  HybridModel,
  unknownWord,
  unknownWordCharacters,
  unknownWordTwoStage,
} from "@yunlu/model-unknown-word";
import { type } from "arktype";
import type { Family } from "../../shared/experiment.ts";
import { chooseBest, devF1, latticeGrid, type Trial } from "./trials.ts";

const MODELS = [
  { kind: unknownWord, method: "integrated" },
  { kind: unknownWordTwoStage, method: "two-stage" },
  { kind: unknownWordCharacters, method: "characters" },
] as const;

const grid = latticeGrid.merge({ innerBigrams: type("boolean").array().atLeastLength(1) });

const family: Family<typeof grid.infer, Trial[]> = {
  grid,
  async calibrate({ train, dev, progress }, candidates) {
    const decodings = candidates.innerBigrams.flatMap((innerBigrams) =>
      candidates.smoothing.map((smoothing) => ({ smoothing, innerBigrams })),
    );
    const search: Trial[] = [];
    for (const minCount of candidates.minCount) {
      const counts = countFormations(train, minCount);
      for (const { kind, method } of MODELS) {
        const model = new HybridModel(counts, method);
        for (const decoding of decodings) {
          const f1 = devF1(model.predictor(decoding), dev);
          search.push({ model: kind.name, parameters: { minCount, ...decoding }, f1 });
          progress(
            "searching unknown-word models",
            search.length,
            candidates.minCount.length * MODELS.length * decodings.length,
          );
        }
      }
    }
    return chooseBest(search);
  },
  train: (context, { parameters }) =>
    Promise.all(MODELS.map(({ kind }) => kind.train(context.trainingData(), parameters[kind.name]))),
};

export default family;
