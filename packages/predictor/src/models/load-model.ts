import { InputError, type ModelCard, type Predictor, type Segmenter } from "@yunlu/core";
import { restoreShipped } from "@yunlu/model-neural/restore";
import { modelKind } from "./registry.ts";
import { type ModelSource, readSource, shippedName, type ShippedModels, sourceName } from "./source.ts";

/** Without a segmenter, a model that needs one loads jieba. */
export async function loadModel(
  source: ModelSource | undefined,
  shipped: ShippedModels,
  segmenter?: Segmenter,
): Promise<{ model: Predictor; card: ModelCard }> {
  const file = await readSource(source, shipped);
  const { card, payload } = file;
  try {
    if (shippedName(source, shipped)) return { model: await restoreShipped(payload, segmenter), card };
    return { model: await (await modelKind(card.name)).load(file, segmenter && { segmenter }), card };
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { file: sourceName(source) }) : error;
  }
}
