import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { AutoTokenizer, StyleTextToSpeech2Model } from "@huggingface/transformers";
import { writeFileAtomic } from "@yunlu/corpus";
import { KokoroTTS } from "kokoro-js";

const REPOSITORY = "onnx-community/Kokoro-82M-v1.0-ONNX";

export const hashOf = (content: string | Uint8Array): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 20);

/** Kokoro in fp32 on one thread, so that processor time is also the time that an idle machine would take. */
export async function loadKokoro(cache: string): Promise<KokoroTTS> {
  const session_options = { intraOpNumThreads: 1, interOpNumThreads: 1 };
  const [model, tokenizer] = await Promise.all([
    StyleTextToSpeech2Model.from_pretrained(REPOSITORY, { dtype: "fp32", cache_dir: cache, session_options }),
    AutoTokenizer.from_pretrained(REPOSITORY, { cache_dir: cache }),
  ]);
  return new KokoroTTS(model as StyleTextToSpeech2Model, tokenizer);
}

/** The same model, which keeps the audio of each input in a folder. */
export function withCache(tts: KokoroTTS, folder: string): KokoroTTS {
  const generate: KokoroTTS["generate_from_ids"] = async (ids, options) => {
    const path = join(folder, `${hashOf(`${ids.data.join()} ${options?.voice}`)}.f32`);
    if (!existsSync(path)) {
      const { audio } = await tts.generate_from_ids(ids, options);
      await writeFileAtomic(path, new Uint8Array(audio.buffer, audio.byteOffset, audio.byteLength));
    }
    return { audio: new Float32Array(new Uint8Array(readFileSync(path)).buffer) } as never;
  };
  return Object.assign(Object.create(tts), { generate_from_ids: generate });
}
