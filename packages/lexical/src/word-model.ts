import { defineModel, type ModelDefinition, type ModelKind } from "@yunlu/core";
import { isJieba, JIEBA } from "./jieba.ts";

/** A kind of model that learns from a segmenter's words. Its card names jieba's release, unless another segmenter ran. */
export function defineWordModel<Parameters extends object>(
  definition: ModelDefinition<Parameters>,
): ModelKind<Parameters> {
  const kind = defineModel(definition);
  return {
    ...kind,
    async train(data, parameters) {
      const file = await kind.train(data, parameters);
      if (data.segmenter && !isJieba(data.segmenter)) return file;
      const card = { ...file.card, segmenter: JIEBA };
      return { ...file, card };
    },
  };
}
