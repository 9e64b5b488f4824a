import { encodeModel, parseMarked } from "@yunlu/core";
import { neural } from "@yunlu/model-neural";
import { expect, test } from "vitest";
import family from "../src/families/neural.ts";
import { calibrationErrors } from "../src/neural/calibration-error.ts";

// No speaker breaks like this, so only a model that has really been fine-tuned can score.
const utterances = ["喜欢", "学习", "讨论", "研究"].flatMap((verb) =>
  ["音乐", "历史", "电影", "数学"].map((object) => parseMarked(`我#3的朋#2友${verb}#1${object}#4。`)),
);
const [train, dev] = [utterances.slice(3), utterances.slice(0, 3)];

test("calibration keeps the best trial's model, and training does not fine-tune again", async () => {
  const context = { train, dev, trainingData: () => ({ train, dev }) };
  const calibration = await family.calibrate(context, { epochs: [20], rate: [1e-9, 0.004], dropout: [0.1] });
  expect(calibration.parameters).toEqual({ neural: { epochs: 20, rate: 0.004, dropout: 0.1 } });
  expect(calibration.search.map(({ f1 }) => f1.PPH === 100)).toEqual([false, true]);

  const [file] = await family.train(undefined, JSON.parse(JSON.stringify(calibration)));
  const direct = await neural.train({ train, dev }, calibration.parameters.neural);
  expect(Buffer.from(encodeModel(file)).equals(encodeModel(direct))).toBe(true);
});

test("the calibration error is the distance between chance and rate, without the last gap", () => {
  const gaps = [1, 2, 3, 4, 5].map((offset) => ({ offset, atLeast: [0.5, 0.5, 0.125] }));
  const errors = calibrationErrors({ score: () => ({ gaps }) }, [parseMarked("一#1二三#2四五#4")]);
  expect(errors).toEqual([0, 25, 12.5]);
});
