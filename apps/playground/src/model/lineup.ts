import { del, get, set } from "idb-keyval";
import { byId, messageOf, showFault } from "../dom.ts";
import type { Shipped } from "../work/storage.ts";
import { Model } from "./model.ts";

const KEY = "yunlu-playground-model";

interface Saved {
  file: File;
  first: boolean;
}

/** The models on show: the shipped one and perhaps the user's. The first takes corrections and gives the output. */
export class Lineup {
  #name: Shipped | undefined;
  #shipped: Model | undefined;
  #own: Model | undefined;
  #ownFirst = false;
  #choices = 0;
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
    const input = byId<HTMLInputElement>("model-file");
    byId("compare").addEventListener("click", () => input.click());
    input.addEventListener("change", () => {
      const file = input.files?.[0];
      // Choosing the same file again must count as a change.
      input.value = "";
      if (file) void this.#open({ file, first: false });
    });
    byId("swap").addEventListener("click", () => this.#use(this.#own, !this.#ownFirst));
    byId("remove").addEventListener("click", () => {
      this.#use(undefined, false);
      byId("compare").focus();
    });
  }

  get models(): Model[] {
    const models = [this.#shipped, this.#own].filter((model) => model !== undefined);
    return this.#ownFirst ? models.reverse() : models;
  }

  /**
   * Loads a shipped model, unless it is the one on show. The model under comparison is loaded again to take its pinyin
   * from the new one; at first, that is the one that was being compared when the page was last open.
   */
  async choose(name: Shipped): Promise<void> {
    if (name === this.#name) return;
    const [isFirst, choices] = [this.#name === undefined, this.#choices];
    // The old model goes at once: its output must never pass for that of a model with other terms.
    this.#shipped?.close();
    [this.#name, this.#shipped] = [name, undefined];
    showFault("model");
    byId("status").textContent = "Loading the model…";
    const shipped = Model.load(name).then(
      (model) => void (this.#shipped = model),
      (error: unknown) => showFault("model", `The shipped model did not load: ${messageOf(error)}`),
    );
    const restore = async (): Promise<Saved | undefined> =>
      isFirst ? get<Saved>(KEY) : this.#own && { file: this.#own.file!, first: this.#ownFirst };
    // A browser that refuses storage has nothing to restore.
    const [saved] = await Promise.all([restore().catch(() => undefined), shipped]);
    if (saved && this.#choices === choices && (isFirst || this.#own)) await this.#open(saved);
  }

  async #open({ file, first }: Saved): Promise<void> {
    const choice = ++this.#choices;
    byId("status").textContent = `Loading ${file.name}…`;
    try {
      // A copy, because a browser cannot read a chosen file again once it has changed on disk.
      const model = await Model.load(this.#name!, new File([await file.arrayBuffer()], file.name));
      if (choice !== this.#choices) model.close();
      else if (model.shipped === this.#name) this.#use(model, first);
      else {
        model.close();
        await this.#open({ file, first });
      }
    } catch (error) {
      if (choice !== this.#choices) return;
      showFault("model", `${file.name}: ${messageOf(error)}`);
      this.#onChange();
    }
  }

  #use(own: Model | undefined, first: boolean): void {
    if (own !== this.#own) this.#own?.close();
    [this.#own, this.#ownFirst] = [own, first];
    for (const id of ["swap", "remove", "differs-key"]) byId(id).hidden = !own;
    if (this.#shipped) showFault("model");
    void this.#save();
    this.#onChange();
  }

  async #save(): Promise<void> {
    const file = this.#own?.file;
    try {
      await (file ? set(KEY, { file, first: this.#ownFirst } satisfies Saved) : del(KEY));
    } catch {
      if (file) showFault("model", `This browser will not keep ${file.name}; choose it again after a reload.`);
    }
  }
}
