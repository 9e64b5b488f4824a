import { openPinyinModelUrl } from "@yunlu/reading/open-pinyin-url";
import { pinyinModelUrl } from "@yunlu/reading/pinyin-url";
import { type LoadOptions, loadWith, type TextPredictor } from "./load.ts";
import { ALL_MODELS } from "./models/shipped-all.ts";

export * from "./api.ts";
export { readModel } from "./models/read-model.ts";

/** Loads a model, by default `neural`, and wraps it for real text. This is the only slow step. */
export function loadPredictor(options: LoadOptions = {}): Promise<TextPredictor> {
  return loadWith({ breaks: ALL_MODELS, pinyin: { neural: pinyinModelUrl, open: openPinyinModelUrl } }, options);
}
