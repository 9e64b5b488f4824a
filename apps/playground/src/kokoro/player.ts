import type { Clip } from "@yunlu/kokoro/voice";
import { VOICES } from "@yunlu/kokoro/voice-names";
import type { Marked } from "@yunlu/predictor";
import { byId, element, showFault } from "../dom.ts";
import type { Reply, Request } from "./worker.ts";

/** How many clips may wait to be played. More would only hold memory. */
const MOST_QUEUED = 3;

interface Reading {
  id: number;
  audio: AudioContext;
  /** When the last queued clip ends, on the audio's clock. */
  endTime: number;
  queued: number;
  /** Whether the worker is making a clip, waits to be asked for one, or has none left. */
  worker: "busy" | "idle" | "done";
}

/** Speaks with Kokoro, which runs in a worker. Nothing of it is fetched before the first click. */
export class KokoroPlayer {
  readonly #menu = byId<HTMLSelectElement>("kokoro-voice");
  readonly #note = byId("kokoro-note");
  readonly #downloadNote = this.#note.textContent;
  readonly #onChange: () => void;
  #worker: Worker | undefined;
  #isLoaded = false;
  #reading: Reading | undefined;
  #readings = 0;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    this.#menu.append(...VOICES.map((name) => element("option", { value: name }, name)));
    this.#menu.addEventListener("change", () => this.stop());
  }

  get isSpeaking(): boolean {
    return this.#reading !== undefined;
  }

  /** Call it in the click itself, since browsers start no audio later. The passages must have pinyin. */
  async start(passages: Promise<Marked[]>): Promise<void> {
    const id = ++this.#readings;
    const reading = (this.#reading = { id, audio: new AudioContext(), endTime: 0, queued: 0, worker: "busy" });
    showFault("speech");
    this.#note.textContent = this.#isLoaded ? "Preparing speech…" : "Loading Kokoro…";
    this.#onChange();
    const request: Request = { type: "start", reading: id, passages: await passages, voice: this.#menu.value };
    if (this.#reading === reading) (this.#worker ??= this.#startWorker()).postMessage(request);
  }

  /** Also ends a download that is under way. */
  stop(): void {
    if (!this.#reading) return;
    void this.#reading.audio.close();
    this.#reading = undefined;
    if (!this.#isLoaded) {
      this.#worker?.terminate();
      this.#worker = undefined;
    }
    this.#note.textContent = this.#isLoaded ? "" : this.#downloadNote;
    this.#onChange();
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.#receive(data));
    worker.addEventListener("error", ({ message }) => this.#fail(message || "the worker could not start"));
    return worker;
  }

  #fail(message: string): void {
    this.stop();
    showFault("speech", `Kokoro stopped: ${message}.`);
  }

  #receive(reply: Reply): void {
    const reading = this.#reading;
    if (reply.reading !== reading?.id) return;
    if (reply.type === "fault") return this.#fail(reply.message);
    if (reply.type === "download") this.#note.textContent = `Loading Kokoro: ${Math.floor(100 * reply.share)}%`;
    else if (reply.type === "loaded") [this.#isLoaded, this.#note.textContent] = [true, "Preparing speech…"];
    else {
      reading.worker = reply.clip ? "idle" : "done";
      if (reply.clip?.audio.length) this.#play(reading, reply.clip);
      this.#proceed(reading);
    }
  }

  #play(reading: Reading, { audio: samples, sampleRate }: Clip): void {
    const { audio } = reading;
    const buffer = new AudioBuffer({ length: samples.length, sampleRate });
    buffer.getChannelData(0).set(samples);
    const source = new AudioBufferSourceNode(audio, { buffer });
    source.connect(audio.destination);
    source.addEventListener("ended", () => {
      reading.queued--;
      if (this.#reading === reading) this.#proceed(reading);
    });
    const startTime = Math.max(reading.endTime, audio.currentTime);
    source.start(startTime);
    reading.endTime = startTime + buffer.duration;
    reading.queued++;
  }

  #proceed(reading: Reading): void {
    if (reading.worker === "done" && reading.queued === 0) return this.stop();
    this.#note.textContent = reading.queued > 0 ? "Speaking…" : "Preparing speech…";
    if (reading.worker !== "idle" || reading.queued >= MOST_QUEUED) return;
    reading.worker = "busy";
    this.#worker!.postMessage({ type: "next" } satisfies Request);
  }
}
