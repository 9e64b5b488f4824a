import { type Clip, loadVoice, type Voice } from "@yunlu/kokoro/voice";
import type { Marked } from "@yunlu/predictor";

/** `start` begins a reading, and `next` asks for its next clip. */
export type Request = { type: "start"; reading: number; passages: Marked[]; voice: string } | { type: "next" };
export type Reply = { reading: number } & (
  | { type: "download"; share: number }
  | { type: "loaded" }
  | { type: "clip"; clip: Clip | undefined }
  | { type: "fault"; message: string }
);

const reply = (message: Reply): void => postMessage(message);

let loading: Promise<Voice> | undefined;
let current: { reading: number; clips: Promise<AsyncGenerator<Clip, void>> };

async function load(reading: number): Promise<Voice> {
  // By default the runtime comes from a CDN. Without that address, it takes the copy that is built into this site.
  Object.assign((await import("kokoro-js")).env, { wasmPaths: undefined });
  const voice = await loadVoice({
    onProgress: ({ loaded, total }) => reply({ reading, type: "download", share: loaded / total }),
  });
  reply({ reading, type: "loaded" });
  return voice;
}

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  if (data.type === "start") {
    loading ??= load(data.reading);
    current = {
      reading: data.reading,
      clips: loading.then((kokoro) => kokoro.say(data.passages, { voice: data.voice })),
    };
  }
  const { reading, clips } = current;
  try {
    reply({ reading, type: "clip", clip: (await (await clips).next()).value ?? undefined });
  } catch (error) {
    reply({ reading, type: "fault", message: error instanceof Error ? error.message : String(error) });
  }
});
