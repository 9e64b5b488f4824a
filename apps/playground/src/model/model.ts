import type { ModelCard } from "@yunlu/core";
import type { Passage } from "../work/lines.ts";
import type { Shipped } from "../work/storage.ts";
import type { MarkOptions } from "./passage.ts";
import type { Answer, Reply, Request } from "./worker.ts";

/** Characters sent to the worker at a time, so that a newer text need not wait long behind an older one. */
const BATCH = 4000;

/** A model in a worker of its own. */
export class Model {
  /** The user's file; undefined for the shipped model. */
  readonly file: File | undefined;
  /** The shipped model itself, or the one whose pinyin goes with the user's file. */
  readonly shipped: Shipped;
  card!: ModelCard;
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #requests = 0;
  #stopped: string | undefined;
  #known = { options: "", passages: new Map<string, Passage>() };

  private constructor(shipped: Shipped, file: File | undefined) {
    this.shipped = shipped;
    this.file = file;
    this.#worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.#waiting.get(data.id)?.(data));
    this.#worker.addEventListener("error", ({ message }) => this.close(message || "the worker could not start"));
  }

  static async load(shipped: Shipped, file?: File): Promise<Model> {
    const model = new Model(shipped, file);
    try {
      model.card = (await model.#ask<{ card: ModelCard }>({ type: "load", shipped, file })).card;
      return model;
    } catch (error) {
      model.close();
      throw error;
    }
  }

  get name(): string {
    return this.file?.name ?? "Shipped model";
  }

  get kind(): string {
    return this.file ? this.card.name : this.shipped;
  }

  close(reason = "the model was closed"): void {
    this.#stopped = reason;
    this.#worker.terminate();
    for (const [id, settle] of this.#waiting) settle({ id, fault: reason });
  }

  /**
   * Marks the texts, asking the worker only about those that changed since the last call. `proceed` hears the share
   * that is done before each batch, and may abandon the work by returning false.
   */
  async mark(
    texts: readonly string[],
    options: MarkOptions,
    proceed: (done: number) => boolean,
  ): Promise<Passage[] | undefined> {
    const before = this.#known.options === JSON.stringify(options) ? this.#known.passages : undefined;
    const passages = new Map(texts.flatMap((text) => (before?.has(text) ? [[text, before.get(text)!] as const] : [])));
    this.#known = { options: JSON.stringify(options), passages };
    const missing = [...new Set(texts)].filter((text) => !passages.has(text));
    for (let next = 0; next < missing.length;) {
      if (!proceed(next / missing.length)) return undefined;
      const batch: string[] = [];
      for (let size = 0; size < BATCH && next < missing.length; size += batch.at(-1)!.length)
        batch.push(missing[next++]!);
      const answer = await this.#ask<{ passages: Passage[] }>({ type: "mark", texts: batch, options });
      batch.forEach((text, index) => passages.set(text, answer.passages[index]!));
    }
    return texts.map((text) => passages.get(text)!);
  }

  #ask<Expected extends Answer>(request: Request): Promise<Expected> {
    if (this.#stopped) return Promise.reject(new Error(this.#stopped));
    const id = this.#requests++;
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, (reply) => {
        this.#waiting.delete(id);
        if ("fault" in reply) reject(new Error(reply.fault));
        else resolve(reply.answer as Expected);
      });
      this.#worker.postMessage({ id, request });
    });
  }
}
