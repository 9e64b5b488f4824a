import { type Break, InputError, locate } from "@yunlu/core";
import { compileReadings, openPinyin, parsePhoneme, type PinyinReader, type WordReadings } from "@yunlu/reading/pinyin";
import { isPauseTag, sourceStart, textOffset } from "@yunlu/text";
import { openShipped, readLocation, type ShippedModels, shippedName, sourceName } from "../models/source.ts";
import type { ReadingLayer, Settings } from "../settings.ts";
import type { PinyinStage, Texts } from "./types.ts";

export interface PinyinSource {
  /** A shipped model's name, a path, a URL or bytes; undefined for the first of `shipped`. */
  model: string | URL | Uint8Array | undefined;
  shipped: ShippedModels;
}

async function openReader({ model, shipped }: PinyinSource): Promise<PinyinReader> {
  if (model instanceof Uint8Array) return openPinyin(model);
  const name = shippedName(model, shipped);
  if (name)
    return openShipped(
      shipped[name]!,
      name === "open" ? "open-pinyin.model" : "pinyin.model",
      "pinyinModel",
      openPinyin,
    );
  if (typeof model !== "string" && !(model instanceof URL))
    throw new InputError('pinyinModel must be "neural", "open", a path, a URL or bytes');
  return openPinyin(await readLocation(String(model)), sourceName(model));
}

/** Throws for the first wrong reading in a text. The line is named unless it is the first, which a caller may know better. */
function checkReadings({ spoken, untagged }: Texts): void {
  for (const { start, end, pinyin } of untagged.readings) {
    try {
      parsePhoneme(pinyin, untagged.text.slice(start, end));
    } catch (error) {
      const line = spoken.source.slice(0, sourceStart(spoken, sourceStart(untagged, start))).split("\n").length;
      locate({ line: line > 1 ? line : undefined }, () => {
        throw error;
      });
    }
  }
}

/** No tone changes across a silence that a tag asks for, whatever break the model chose there. */
function withPauseTags({ spoken, untagged }: Texts, breaks: readonly Break[]): readonly Break[] {
  const pauses = spoken.tags.filter(({ start, end }) => isPauseTag(spoken.text.slice(start, end)));
  if (pauses.length === 0) return breaks;
  const levels = new Map(pauses.map(({ start }): [number, Break["level"]] => [textOffset(untagged, start), 3]));
  for (const { offset, level } of breaks) if (level > (levels.get(offset) ?? 0)) levels.set(offset, level);
  return [...levels].map(([offset, level]) => ({ offset, level })).sort((a, b) => a.offset - b.offset);
}

/** Opens a pinyin model, and returns a function that makes the stage for a call's settings. */
export async function loadPinyin(source: PinyinSource): Promise<(settings: Settings) => PinyinStage> {
  const reader = await openReader(source);
  // The readings given at loading are checked once, and not again with each call's.
  const compiled = new WeakMap<ReadingLayer, WordReadings>();
  const compile = (layer: ReadingLayer): WordReadings => {
    if (!compiled.has(layer)) compiled.set(layer, compileReadings(layer.words, layer.base && compile(layer.base)));
    return compiled.get(layer)!;
  };
  return (settings) => {
    const readings = settings.readings && compile(settings.readings);
    return {
      read(texts, breaks, notable) {
        checkReadings(texts);
        return reader.read(texts.untagged.text, {
          breaks: withPauseTags(texts, breaks),
          readings,
          given: texts.untagged.readings,
          plainOnes: texts.untagged.plainOnes,
          onNotable(syllable, why) {
            if (why === "user") notable.push(syllable);
            else if (settings.forcePolyphones) notable.push({ ...syllable, predicted: true });
          },
        });
      },
    };
  };
}
