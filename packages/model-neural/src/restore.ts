import { InputError, type Predictor, type Segmenter, unpackTrusted } from "@yunlu/core";
import { loadSegmenter } from "@yunlu/lexical";
import { Engine } from "./engine.ts";
import { type Header, openPayload, type StoredNetwork } from "./payload.ts";
import { NeuralPredictor } from "./predictor.ts";
import { Reader } from "./reader.ts";

/** Only a network without a word list of its own needs a segmenter. */
export async function restore(stored: StoredNetwork, segmenter: Segmenter | undefined): Promise<Predictor> {
  const { vocabulary, decisions } = stored;
  if (!decisions) throw new InputError("this is an encoder, which must be fine-tuned before it can predict");
  const reader = new Reader(vocabulary, vocabulary.lexicon ?? segmenter ?? (await loadSegmenter()));
  return new NeuralPredictor(await Engine.start(stored), reader, decisions);
}

/** For the models that ship, whose headers need no check: the schema library is slower to load than they are. */
export function restoreShipped(payload: Uint8Array, segmenter?: Segmenter): Promise<Predictor> {
  return restore(
    openPayload(payload, (bytes) => unpackTrusted(bytes) as Header),
    segmenter,
  );
}
