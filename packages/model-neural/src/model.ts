import { defineModel, type ModelKind } from "@yunlu/core";
import { describeNetwork } from "./describe.ts";
import { readPayload } from "./header.ts";
import { type NeuralParameters, parametersSchema } from "./parameters.ts";
import { restore } from "./restore.ts";

const kind = defineModel<NeuralParameters>({
  name: "neural",
  summary: "all levels from a small BiLSTM, pre-trained on punctuation",
  parameters: parametersSchema,
  fit: async (data, parameters) => (await import("./training/fit.ts")).fit(data, parameters),
  restore: (payload, _parameters, { segmenter }) => restore(readPayload(payload), segmenter),
  describe: (payload) => describeNetwork(readPayload(payload)),
});

export const neural: ModelKind<NeuralParameters> = {
  ...kind,
  async train(data, parameters) {
    const { card, payload } = await kind.train(data, parameters);
    // Where things lay on the trainer's disk is no part of the model. The card lists their data instead.
    const { checkpoints: _checkpoints, encoder: _encoder, teacher: _teacher, ...kept } = card.parameters;
    return { card: { ...card, parameters: kept }, payload };
  },
};
