// predictions → utterances (plan.ts) → the model's audio → clips with their pauses (silence.ts)
import { InputError } from "@yunlu/core";
import { abortable, abortableItems } from "./abortable.ts";
import { bundledEnglish, type EnglishPhonemizer } from "./english.ts";
import { type KokoroTTSLike, type Model, modelOf, type ModelOptions } from "./model.ts";
import { type Piece, planUtterances, type Utterance } from "./plan.ts";
import { withPause } from "./silence.ts";
import { VOICES } from "./voice-names.ts";
import { SAMPLE_RATE } from "./wav.ts";

/** A piece of speech. Played one after another, the clips of a text have the right pauses between them. */
export interface Clip extends Omit<Utterance, "pause"> {
  /** Mono samples from -1 to 1. */
  audio: Float32Array;
  sampleRate: number;
}

export interface SayOptions {
  /** One of `VOICES`. */
  voice?: string | undefined;
  /** From 0.5 to 2. Default 1. */
  speed?: number | undefined;
  /** Stops the work: the call then throws the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Is told of text that cannot be spoken. */
  onWarning?: ((message: string) => void) | undefined;
}

export interface VoiceOptions extends ModelOptions, SayOptions {
  /** The application's own KokoroTTS with v1.0's weights. Then nothing is loaded. */
  tts?: KokoroTTSLike | undefined;
  /** Gives the IPA of English text. Default: the phonemizer that kokoro-js brings. */
  english?: EnglishPhonemizer | undefined;
}

export interface Voice {
  /** Speaks the chunks of one text, or predictions in a row. */
  say(pieces: AsyncIterable<Piece> | Iterable<Piece>, options?: SayOptions): AsyncGenerator<Clip, void>;
  /** Frees the model, unless it is the application's own. */
  close(): Promise<void>;
}

function checkVoice({ voice, speed }: SayOptions): void {
  if (voice !== undefined && !VOICES.some((name) => name === voice))
    throw new InputError(`there is no Mandarin voice "${voice}"; choose ${VOICES.join(", ")}`);
  if (speed !== undefined && !(typeof speed === "number" && speed >= 0.5 && speed <= 2))
    throw new InputError(`speed must be a number from 0.5 to 2, not ${speed}`);
}

async function openModel(options: VoiceOptions): Promise<Model> {
  const { tts, dtype, signal } = options;
  signal?.throwIfAborted();
  if (tts !== undefined) return modelOf(tts);
  if (dtype !== undefined && dtype !== "fp32" && dtype !== "q8")
    throw new InputError(`dtype must be "fp32" or "q8", not ${dtype}; for another, pass your own KokoroTTS as tts`);
  const loading = (await import("#kokoro-runtime")).loadModel(options);
  return abortable(loading, signal).catch((error: unknown) => {
    loading.then((model) => model.close()).catch(() => {});
    throw error;
  });
}

/** Loads Kokoro for predictions that were made elsewhere. */
export async function loadVoice(options: VoiceOptions = {}): Promise<Voice> {
  checkVoice(options);
  const model = await openModel(options);
  const { english = bundledEnglish(model) } = options;
  return {
    say(pieces, own = {}) {
      const { voice = options.voice ?? VOICES[0], speed = options.speed ?? 1, onWarning = options.onWarning } = own;
      checkVoice({ voice, speed });
      async function* clips(isWanted: () => boolean): AsyncGenerator<Clip, void> {
        for await (const { pause, ...said } of planUtterances(pieces, english, onWarning)) {
          if (!isWanted()) return;
          const speech = said.phonemes ? await model.synthesize(said.phonemes, voice, speed) : new Float32Array();
          yield { ...said, audio: withPause(speech, pause / speed), sampleRate: SAMPLE_RATE };
        }
      }
      return abortableItems(clips, own.signal, model.isParallel);
    },
    close: () => model.close(),
  };
}
