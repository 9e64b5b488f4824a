import { openModelUrl } from "@yunlu/model-neural/open-url";
import type { ShippedModels } from "./source.ts";

export const OPEN_MODELS: ShippedModels = { open: openModelUrl };
