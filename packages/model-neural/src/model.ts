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
    // The card lists the data behind a path, not the path. An encoder has its own width and passes.
    const left = [
      "checkpoints",
      "encoder",
      "labels",
      "teacher",
      ...(card.parameters.scratch ? [] : ["passes", "width"]),
    ];
    const kept = Object.entries(card.parameters).filter(([name]) => !left.includes(name));
    return { card: { ...card, parameters: Object.fromEntries(kept) }, payload };
  },
};
