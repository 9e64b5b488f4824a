import { InputError } from "@yunlu/core";
import { type DocumentFormat, loadInput } from "@yunlu/text";
import type { Settings } from "../settings.ts";
import type { Input } from "../types.ts";
import type { PinyinSource } from "./pinyin.ts";
import type { PinyinStage, Pipeline } from "./types.ts";

function notLoaded(option: string): never {
  throw new InputError(
    `the code for { ${option} } is not loaded: give that option to loadPredictor, or first await predictor.prepare({ ${option} })`,
  );
}

/** Imports the optional stages when they are first asked for, and keeps them. */
export class OptionalStages {
  readonly #pinyinSource: () => Promise<PinyinSource>;
  readonly #formats = new Map<Input, DocumentFormat>();
  #findNumbers: Pipeline["findNumbers"];
  #pinyin: ((settings: Settings) => PinyinStage) | undefined;
  #loadingPinyin: Promise<(settings: Settings) => PinyinStage> | undefined;

  constructor(pinyinSource: () => Promise<PinyinSource>) {
    this.#pinyinSource = pinyinSource;
  }

  async load({ input, spellOut, pinyin }: Settings): Promise<void> {
    await Promise.all([
      input !== "lines" && loadInput(input).then((format) => this.#formats.set(input, format)),
      spellOut && import("@yunlu/reading/numbers").then(({ findNumbers }) => (this.#findNumbers = findNumbers)),
      pinyin && this.#loadPinyin(),
    ]);
  }

  async #loadPinyin(): Promise<void> {
    this.#loadingPinyin ??= import("./pinyin.ts").then(async ({ loadPinyin }) =>
      loadPinyin(await this.#pinyinSource()),
    );
    try {
      this.#pinyin = await this.#loadingPinyin;
    } finally {
      // A download that failed may be tried again.
      if (!this.#pinyin) this.#loadingPinyin = undefined;
    }
  }

  /** The stages that some settings ask for, which must have been loaded. */
  pick(settings: Settings): Pick<Pipeline, "format" | "findNumbers" | "pinyin"> {
    const { input, spellOut, pinyin } = settings;
    return {
      format: input === "lines" ? undefined : (this.#formats.get(input) ?? notLoaded(`input: "${input}"`)),
      pinyin: pinyin ? (this.#pinyin ?? notLoaded("pinyin: true"))(settings) : undefined,
      findNumbers: spellOut ? (this.#findNumbers ?? notLoaded("spellOut: true")) : undefined,
    };
  }
}
