import { InputError } from "@yunlu/core";
import { type DocumentFormat, loadInput } from "@yunlu/text";
import type { Settings } from "../settings.ts";
import type { Input } from "../types.ts";
import type { PinyinSource } from "./pinyin.ts";
import type { PinyinStage, Pipeline } from "./types.ts";

function notLoaded(option: string): never {
  throw new InputError(
    `the code for { ${option} } is not loaded: pass that option to loadPredictor, or first await predictor.prepare({ ${option} })`,
  );
}

/** Plain lines are said as they are written, unless their readings are wanted. */
const takesNotes = ({ input, pinyin, engine }: Settings): boolean =>
  input !== "lines" || pinyin || engine !== undefined;

const needsReader = ({ input, skipStageDirections }: Settings): boolean => input !== "lines" || skipStageDirections;

/** Imports the optional stages when they are first asked for, and keeps them. */
export class OptionalStages {
  readonly #pinyinSource: () => Promise<PinyinSource>;
  readonly #formats = new Map<Input, DocumentFormat>();
  #findNumbers: Pipeline["findNumbers"];
  #takeNotes: Pipeline["takeNotes"];
  #engine: Pipeline["engine"];
  #pinyin: ((settings: Settings) => PinyinStage) | undefined;
  #loadingPinyin: Promise<(settings: Settings) => PinyinStage> | undefined;

  constructor(pinyinSource: () => Promise<PinyinSource>) {
    this.#pinyinSource = pinyinSource;
  }

  async load(settings: Settings): Promise<void> {
    const { input, spellOut, pinyin, engine } = settings;
    await Promise.all([
      needsReader(settings) && loadInput(input).then((format) => this.#formats.set(input, format)),
      spellOut && import("@yunlu/reading/numbers").then(({ findNumbers }) => (this.#findNumbers = findNumbers)),
      pinyin && this.#loadPinyin(),
      takesNotes(settings) && import("./notes.ts").then(({ takeNotes }) => (this.#takeNotes = takeNotes)),
      engine && import("./engine-readings.ts").then(({ engineStage }) => (this.#engine = engineStage)),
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

  #format({ input, skipStageDirections, onWarning }: Settings): DocumentFormat {
    const format =
      this.#formats.get(input) ?? notLoaded(input === "lines" ? "skipStageDirections: true" : `input: "${input}"`);
    return () => format({ skipStageDirections, onOmission: ({ message }) => onWarning?.(message) });
  }

  /**
   * The stages that some settings ask for, which must have been loaded. A call may name an engine at any time, and gets
   * what that engine turns on as far as it is loaded.
   */
  pick(settings: Settings): Pick<Pipeline, "format" | "findNumbers" | "pinyin" | "takeNotes" | "engine"> {
    const { input, spellOut, pinyin, given } = settings;
    const engine = settings.engine === undefined ? undefined : this.#engine;
    if (!this.#pinyin && (given.pinyin || settings.forcePolyphones))
      notLoaded(given.pinyin ? "pinyin: true" : "forcePolyphones: true");
    if (!this.#findNumbers && given.spellOut) notLoaded("spellOut: true");
    return {
      format: needsReader(settings) ? this.#format(settings) : undefined,
      pinyin: pinyin ? this.#pinyin?.(settings) : undefined,
      findNumbers: spellOut ? this.#findNumbers : undefined,
      takeNotes: input !== "lines" || engine || (pinyin && this.#pinyin) ? this.#takeNotes : undefined,
      engine,
    };
  }
}
