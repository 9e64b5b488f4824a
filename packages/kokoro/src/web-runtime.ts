import { InputError } from "@yunlu/core";
import { MISSING_PEER, type Model, modelOf, type ModelOptions, REPOSITORY } from "./model.ts";

/** Loads Kokoro into this thread. kokoro-js downloads the weights, and keeps them in the browser's Cache Storage. */
export async function loadModel({ weights, dtype = "q8", onProgress }: ModelOptions): Promise<Model> {
  if (weights !== undefined)
    throw new InputError("a browser cannot read a folder of weights; load a KokoroTTS yourself and pass it as tts");
  const { KokoroTTS } = await import("kokoro-js").catch((error: Error) => {
    throw new InputError(`${MISSING_PEER} (${error.message})`);
  });
  const tts = await KokoroTTS.from_pretrained(REPOSITORY, {
    dtype,
    progress_callback(event) {
      if (event.status === "progress" && event.file.endsWith(".onnx"))
        onProgress?.({ loaded: event.loaded, total: event.total });
    },
  }).catch((error: unknown) => {
    const reason = error instanceof Error ? error.message : String(error);
    throw new InputError(`cannot load Kokoro from huggingface.co (${reason}); check the connection and try again`);
  });
  return modelOf(tts, async () => void (await tts.model.dispose()));
}
