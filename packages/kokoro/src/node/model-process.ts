// onnxruntime-node blocks its thread for the seconds that a clip takes, which would stall a player's pipe, a server and
// an abort. It also aborts the whole process if a worker thread ends during a run. So the model gets a process of its own.
import { type ChildProcess, spawn } from "node:child_process";
import type { Model } from "../model.ts";
import type { Weights } from "./weights.ts";

/** A string and not a file, so that it runs the same from source, from a package and from an application's bundle. */
const PROGRAM = `
const [library, folder, dtype] = process.argv.slice(1);
const loading = (async () => require(library).KokoroTTS.from_pretrained(folder, { dtype }))();
loading.catch(() => {});
const methods = {
  load() {},
  phonemize(tts, text) {
    const passOn = { tokenizer: (input_ids) => ({ input_ids }), generate_from_ids: (phonemes) => phonemes };
    return Object.assign(Object.create(tts), passOn).generate(text);
  },
  async synthesize(tts, phonemes, voice, speed) {
    return (await tts.generate_from_ids(tts.tokenizer(phonemes).input_ids, { voice, speed })).audio;
  },
};
process.on("disconnect", () => process.exit());
process.on("message", ({ id, method, args }) =>
  loading.then((tts) => methods[method](tts, ...args)).then(
    (result) => process.send({ id, result }),
    (error) => process.send({ id, fault: String(error?.message ?? error) }),
  ),
);`;

interface Reply {
  id: number;
  result?: unknown;
  fault?: string;
}

export class ModelProcess implements Model {
  readonly isParallel = true;
  readonly #arguments: string[];
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  /** Undefined before the first call, and after a crash: the next call starts a new one. */
  #child: ChildProcess | undefined;
  #calls = 0;
  #isClosed = false;

  /** `library` is the path of kokoro-js's CommonJS entry. */
  constructor(library: string, { folder, dtype }: Weights) {
    this.#arguments = [library, folder, dtype];
  }

  load(): Promise<void> {
    return this.#call("load");
  }

  phonemize(text: string): Promise<string> {
    return this.#call("phonemize", text);
  }

  synthesize(phonemes: string, voice: string, speed: number): Promise<Float32Array> {
    return this.#call("synthesize", phonemes, voice, speed);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#child?.kill();
  }

  #start(): ChildProcess {
    const child = spawn(process.execPath, ["--input-type=commonjs", "-e", PROGRAM, ...this.#arguments], {
      stdio: ["ignore", "ignore", "ignore", "ipc"],
      serialization: "advanced",
      env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" },
      windowsHide: true,
    });
    const fail = (cause: string): void => {
      if (this.#child !== child) return;
      this.#child = undefined;
      for (const [id, settle] of this.#waiting) settle({ id, fault: `Kokoro's process ended (${cause})` });
    };
    return child
      .on("message", (reply: Reply) => this.#waiting.get(reply.id)?.(reply))
      .on("error", ({ message }) => fail(message))
      .on("exit", (code, signal) => fail(signal ?? `exit code ${code}`));
  }

  #call<Result>(method: string, ...args: unknown[]): Promise<Result> {
    if (this.#isClosed) return Promise.reject(new Error("the speaker is closed"));
    const child = (this.#child ??= this.#start());
    const id = this.#calls++;
    // An idle model must not keep the program running.
    const keepAlive = (): void => {
      for (const handle of [child, child.channel]) handle?.[this.#waiting.size > 0 ? "ref" : "unref"]();
    };
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, ({ result, fault }) => {
        this.#waiting.delete(id);
        keepAlive();
        if (fault === undefined) resolve(result as Result);
        else reject(new Error(fault));
      });
      keepAlive();
      child.send({ id, method, args });
    });
  }
}
