import { decodeModel, encodeModel, type ModelFile } from "@yunlu/core";
import { scoreBoundaries, type Tier, TIERS } from "@yunlu/evaluation";
import { neural } from "@yunlu/model-neural";
import { type } from "arktype";
import { mean } from "simple-statistics";
import type { Calibration, Family } from "../shared/experiment.ts";
import { best, predictAll } from "../shared/scoring.ts";

const grid = type({
  "+": "reject",
  epochs: type("1 <= number.integer <= 1000").array().atLeastLength(1),
  rate: type("0 < number <= 0.1").array().atLeastLength(1),
  dropout: type("0 <= number <= 0.9").array().atLeastLength(1),
});

interface Trial {
  parameters: { epochs: number; rate: number; dropout: number };
  /** On dev, with punctuation. */
  f1: Record<Tier, number>;
}

/** Each trial is a whole fine-tuning, so the best one's model file travels to `train`, in base64. */
type WithModel = Calibration<Trial[]> & { model: string };

const family: Family<typeof grid.infer, Trial[]> = {
  grid,
  async calibrate(context, candidates): Promise<WithModel> {
    const combinations = candidates.epochs.flatMap((epochs) =>
      candidates.rate.flatMap((rate) => candidates.dropout.map((dropout) => ({ epochs, rate, dropout }))),
    );
    const trials: (Trial & { file: ModelFile })[] = [];
    for (const parameters of combinations) {
      const file = await neural.train(context.trainingData(), parameters);
      const predictor = await neural.load(file, { segmenter: context.segmenter });
      const { PW, PPH, IPH } = scoreBoundaries(context.dev, predictAll(predictor, context.dev));
      trials.push({ parameters, f1: { PW: PW.f1, PPH: PPH.f1, IPH: IPH.f1 }, file });
    }
    const winner = best(trials, ({ f1 }) => mean(TIERS.map((tier) => f1[tier])));
    return {
      parameters: { neural: winner.parameters },
      search: trials.map(({ parameters, f1 }) => ({ parameters, f1 })),
      model: Buffer.from(encodeModel(winner.file)).toString("base64"),
    };
  },
  train: async (_context, calibration) => [decodeModel(Buffer.from((calibration as WithModel).model, "base64"))],
};

export default family;
