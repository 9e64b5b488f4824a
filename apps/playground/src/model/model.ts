import type { Break, MarkedText, ModelCard } from "@yunlu/core";
import type { Answer, Reply, Request } from "./worker.ts";

/** Characters sent to the worker at a time, so that a newer text need not wait long behind an older one. */
const BATCH = 4000;

/** A model in a worker of its own. */
export class Model {
  /** The user's file; undefined for the shipped model. */
  readonly file: File | undefined;
  card!: ModelCard;
  readonly #worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  readonly #waiting = new Map<number, (reply: Reply) => void>();
  #requests = 0;
  #stopped: string | undefined;
  #known = { pauses: 0, breaks: new Map<string, Break[]>() };

  private constructor(file: File | undefined) {
    this.file = file;
    this.#worker.addEventListener("message", ({ data }: MessageEvent<Reply>) => this.#waiting.get(data.id)?.(data));
    this.#worker.addEventListener("error", ({ message }) => this.close(message || "the worker could not start"));
  }

  static async load(file?: File): Promise<Model> {
    const model = new Model(file);
    try {
      model.card = (await model.#ask<{ card: ModelCard }>({ type: "load", file })).card;
      return model;
    } catch (error) {
      model.close();
      throw error;
    }
  }

  get name(): string {
    return this.file?.name ?? "Shipped model";
  }

  close(reason = "the model was closed"): void {
    this.#stopped = reason;
    this.#worker.terminate();
    for (const [id, settle] of this.#waiting) settle({ id, fault: reason });
  }

  /**
   * Marks the lines, asking the worker only about those that changed since the last call. `proceed` hears the share
   * that is done before each batch, and may abandon the work by returning false.
   */
  async mark(
    lines: readonly string[],
    pauses: number,
    proceed: (done: number) => boolean,
  ): Promise<MarkedText[] | undefined> {
    const before = this.#known.pauses === pauses ? this.#known.breaks : undefined;
    const breaks = new Map(lines.flatMap((line) => (before?.has(line) ? [[line, before.get(line)!] as const] : [])));
    this.#known = { pauses, breaks };
    const missing = [...new Set(lines)].filter((line) => !breaks.has(line));
    for (let next = 0; next < missing.length;) {
      if (!proceed(next / missing.length)) return undefined;
      const batch: string[] = [];
      for (let size = 0; size < BATCH && next < missing.length; size += batch.at(-1)!.length)
        batch.push(missing[next++]!);
      const answer = await this.#ask<{ breaks: Break[][] }>({ type: "mark", lines: batch, pauses });
      batch.forEach((line, index) => breaks.set(line, answer.breaks[index]!));
    }
    return lines.map((text) => ({ text, breaks: breaks.get(text)! }));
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
