import { shippedModelUrl } from "@yunlu/model-neural/neural-url";
import { openModelUrl } from "@yunlu/model-neural/open-url";
import type { ShippedModels } from "./source.ts";

export const ALL_MODELS: ShippedModels = { neural: shippedModelUrl, open: openModelUrl };
