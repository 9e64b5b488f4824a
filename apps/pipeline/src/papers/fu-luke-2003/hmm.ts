import { countSteps, hmm, hmmPredictor, lexicalizedHmm, lexicalizedScores, standardScores } from "@yunlu/model-hmm";
import type { Family } from "../../shared/experiment.ts";
import { chooseBest, devF1, latticeGrid, type Trial } from "./trials.ts";

const MODELS = [
  { kind: hmm, scoresOf: standardScores },
  { kind: lexicalizedHmm, scoresOf: lexicalizedScores },
];

const family: Family<typeof latticeGrid.infer, Trial[]> = {
  grid: latticeGrid,
  async calibrate({ train, dev, progress }, grid) {
    const search: Trial[] = [];
    for (const minCount of grid.minCount) {
      // The standard HMM sums over the second word back, so the lexicalized counts serve both.
      const counts = countSteps(train, { minCount, lexicalized: true });
      for (const { kind, scoresOf } of MODELS) {
        const scores = scoresOf(counts);
        for (const smoothing of grid.smoothing) {
          const f1 = devF1(hmmPredictor(scores, smoothing), dev);
          search.push({ model: kind.name, parameters: { minCount, smoothing }, f1 });
          progress("searching HMMs", search.length, grid.minCount.length * MODELS.length * grid.smoothing.length);
        }
      }
    }
    return chooseBest(search);
  },
  train: (context, { parameters }) =>
    Promise.all(MODELS.map(({ kind }) => kind.train(context.trainingData(), parameters[kind.name]))),
};

export default family;
