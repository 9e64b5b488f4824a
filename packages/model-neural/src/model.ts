import { defineModel, InputError, type ModelKind } from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { describeNetwork } from "./describe.ts";
import { Engine } from "./engine.ts";
import { readPayload } from "./header.ts";
import { type NeuralParameters, parametersSchema } from "./parameters.ts";
import { NeuralPredictor } from "./predictor.ts";

const kind = defineModel<NeuralParameters>({
  name: "neural",
  summary: "all levels from a small BiLSTM, pre-trained on punctuation",
  parameters: parametersSchema,
  fit: async (data, parameters) => (await import("./training/fit.ts")).fit(data, parameters),
  async restore(payload, _parameters, { segmenter }) {
    const stored = readPayload(payload);
    if (!stored.decisions) throw new InputError("this is an encoder, which must be fine-tuned before it can predict");
    return new NeuralPredictor(
      await Engine.start(stored),
      stored.vocabulary,
      stored.decisions,
      segmenter ?? (await loadSegmenter()),
    );
  },
  describe: (payload) => describeNetwork(readPayload(payload)),
});

export const neural: ModelKind<NeuralParameters> = {
  ...kind,
  async train(data, parameters) {
    const { card, payload } = await kind.train(data, parameters);
    // Where things lay on the trainer's disk is no part of the model. The card lists the encoder's data instead.
    const { checkpoints: _checkpoints, encoder: _encoder, ...kept } = card.parameters;
    return { card: { ...card, parameters: kept }, payload };
  },
};
