import { InputError } from "@yunlu/core";

export const REPOSITORY = "onnx-community/Kokoro-82M-v1.0-ONNX";

export const MISSING_PEER =
  "speech needs the package kokoro-js; install it with: npm install --ignore-scripts kokoro-js";

/** In bytes. */
export interface Download {
  loaded: number;
  total: number;
}

export interface ModelOptions {
  /** In Node: a folder with a copy of the model's repository. Default: a download, which is cached. */
  weights?: string | undefined;
  /** "fp32" is 326 MB, and the default in Node, where it is the faster. "q8" is 92 MB, and the default in browsers. */
  dtype?: "fp32" | "q8" | undefined;
  /** Is called while the weights download. */
  onProgress?: ((download: Download) => void) | undefined;
  signal?: AbortSignal | undefined;
}

/** Kokoro, wherever it runs. */
export interface Model {
  /** Whether it works outside this thread, so that the next clip can be made while the caller plays one. */
  isParallel: boolean;
  /** The IPA of English text. */
  phonemize(text: string): Promise<string | undefined>;
  synthesize(phonemes: string, voice: string, speed: number): Promise<Float32Array>;
  close(): Promise<void>;
}

/** The part of kokoro-js's KokoroTTS that is used. Its own types would not compile where it is not installed. */
export interface KokoroTTSLike {
  tokenizer(phonemes: string): unknown;
  generate_from_ids(ids: never, options: never): Promise<{ audio: Float32Array }>;
  generate?(text: string): Promise<unknown>;
}

/** Runs a KokoroTTS in this thread. node/model-process.ts makes the same two calls in another process. */
export function modelOf(tts: KokoroTTSLike, close: () => Promise<void> = async () => {}): Model {
  if (typeof tts?.generate_from_ids !== "function" || typeof tts.tokenizer !== "function")
    throw new InputError("tts must be a KokoroTTS of kokoro-js, as `await KokoroTTS.from_pretrained(…)` gives");
  // kokoro-js does not export its phonemizer. With the two steps after it passing their input on, generate returns its result.
  const phonemizer: { generate?(text: string): Promise<string> } = Object.assign(Object.create(tts), {
    tokenizer: (phonemes: string) => ({ input_ids: phonemes }),
    generate_from_ids: (phonemes: string) => phonemes,
  });
  return {
    isParallel: false,
    phonemize: async (text) => phonemizer.generate?.(text),
    async synthesize(phonemes, voice, speed) {
      const { input_ids } = tts.tokenizer(phonemes) as { input_ids: never };
      // Unlike generate, this does not refuse the Mandarin voices.
      return (await tts.generate_from_ids(input_ids, { voice, speed } as never)).audio;
    },
    close,
  };
}
