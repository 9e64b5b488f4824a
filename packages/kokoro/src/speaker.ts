import { InputError } from "@yunlu/core";
import { loadPredictor, type PredictOptions, type TextPredictor } from "@yunlu/predictor/open";
import { type Clip, loadVoice, type SayOptions, type VoiceOptions } from "./voice.ts";

type TextOptions = Omit<PredictOptions, "pinyin" | "spellOut">;

/** Options given here hold for every call, except `signal`, which stops only the loading. */
export interface SpeakerOptions extends VoiceOptions, TextOptions {
  /** The front end, from `loadPredictor`. Default: the model `open`, which allows commercial use. */
  predictor?: TextPredictor | undefined;
}

export interface SpeakOptions extends SayOptions, TextOptions {}

export interface Speaker {
  /** Speaks a text, or one that arrives in pieces. Each clip comes as soon as it is ready. */
  speak(text: string | AsyncIterable<string> | Iterable<string>, options?: SpeakOptions): AsyncGenerator<Clip, void>;
  /** Frees the model's memory. A program also ends without it. */
  close(): Promise<void>;
}

const isIterable = (value: unknown): boolean =>
  typeof value === "object" && value !== null && (Symbol.asyncIterator in value || Symbol.iterator in value);

/** A call's options replace those given at loading, except that readings and kept words add up, as in a predictor. */
function textOptions(base: TextOptions, own: TextOptions): PredictOptions {
  const given = Object.entries(own).filter(([, value]) => value !== undefined);
  const options: PredictOptions = { ...base, ...Object.fromEntries(given), pinyin: true };
  if (base.readings && own.readings) options.readings = { ...base.readings, ...own.readings };
  if (base.keepTogether && own.keepTogether) options.keepTogether = base.keepTogether.concat(own.keepTogether);
  return options;
}

/** Loads the front end and Kokoro. On first use this downloads Kokoro's weights. */
export async function loadSpeaker(options: SpeakerOptions = {}): Promise<Speaker> {
  // The front end comes first: it is quick, and finds a wrong option before a long download.
  const predictor = options.predictor ?? (await loadPredictor({ onWarning: options.onWarning }));
  await predictor.prepare(textOptions(options, {}));
  const voice = await loadVoice(options);
  return {
    speak(text, own = {}) {
      if (typeof text !== "string" && !isIterable(text))
        throw new InputError("the text must be a string, or an iterable or async iterable of strings");
      const source = typeof text === "string" ? [text] : text;
      // Clauses arrive sooner than sentences, and the voice joins them again where it has the time.
      return voice.say(predictor.stream(source, { ...textOptions(options, own), clauses: true }), own);
    },
    close: () => voice.close(),
  };
}
