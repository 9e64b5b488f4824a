// The entry point for products: it refers only to weights whose data allows commercial use, so a bundler takes no others.
import type { ModelFile } from "@yunlu/core";
import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { type LoadOptions, loadWith, type TextPredictor } from "./load.ts";
import { OPEN_MODELS } from "./models/shipped-open.ts";
import { type ModelSource, readSource } from "./models/source.ts";

export * from "./api.ts";

/** Loads a model, by default `open`, and wraps it for real text. This is the only slow step. */
export function loadPredictor(options: LoadOptions = {}): Promise<TextPredictor> {
  return loadWith({ breaks: OPEN_MODELS, pinyin: { open: openPinyinModelUrl } }, options);
}

/** Reads and checks a model file; by default `open`. */
export function readModel(source?: ModelSource): Promise<ModelFile> {
  return readSource(source, OPEN_MODELS);
}
