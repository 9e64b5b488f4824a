import { type Break, InputError } from "@yunlu/core";
import { type RequestOptions, requestWriter } from "../engines/requests.ts";
import { formatKokoro } from "../kokoro/inputs.ts";
import type { KokoroOptions } from "../kokoro/units.ts";
import { type Spoken, spokenOf, type Writable } from "../marked.ts";
import { ssmlWriter } from "../ssml.ts";
import { formatSpeech } from "./speech.ts";
import { formatLines } from "./training.ts";

export interface FormatOptions extends RequestOptions, KokoroOptions {
  /** With the format `speech`: write what this engine should be sent, one request to a line. */
  engine?: string | undefined;
}

/** Writes the pieces of one text, in order. */
type Writer = (marked: Writable) => string;

const ofSpoken =
  (write: (spoken: Spoken) => string): Writer =>
  (marked) =>
    write(spokenOf(marked));

const jsonBreaks = (breaks: readonly Break[]): Break[] =>
  breaks.map(({ offset, level, probability }) => ({ offset, level, probability }));

const formatJson: Writer = ({ text, breaks, spoken, syllables }) =>
  JSON.stringify({
    text,
    breaks: jsonBreaks(breaks),
    spoken: spoken && { text: spoken.text, breaks: jsonBreaks(spoken.breaks) },
    syllables,
  });

/** One row for each format. */
const FORMAT_TABLE = {
  baker: () => (marked) => formatLines(marked, "baker"),
  json: () => formatJson,
  ssml: (options) => ofSpoken(ssmlWriter(options)),
  wetts: () => (marked) => formatLines(marked, "wetts"),
  paddlespeech: () => (marked) => formatLines(marked, "paddlespeech"),
  aishell3: () => (marked) => formatLines(marked, "aishell3"),
  speech: (options) => ofSpoken((spoken) => formatSpeech(spoken, options)),
  pinyin: () => (marked) => formatLines(marked, "pinyin"),
  kokoro: (options) => ofSpoken((spoken) => formatKokoro(spoken, "ipa", options)),
  "kokoro-zh": (options) => ofSpoken((spoken) => formatKokoro(spoken, "zhuyin", options)),
} satisfies Record<string, (options: FormatOptions) => Writer>;

export type Format = keyof typeof FORMAT_TABLE;
export const FORMATS = Object.keys(FORMAT_TABLE) as readonly Format[];

/** Whether a format is Kokoro's phonemes. Each line of these is one input of the model, so a long text gets several. */
export const isPhonemeFormat = (format: string): boolean => format === "kokoro" || format === "kokoro-zh";

/** Whether a format needs a prediction made with the option `pinyin`. */
export const needsPinyin = (format: string): boolean => format === "pinyin" || isPhonemeFormat(format);

/**
 * `formatBreaks` for the chunks of one text, taken in order. It opens again in each chunk the elements of SSML input
 * that the chunks before it left open.
 */
export function createFormatter(format: Format, options: FormatOptions = {}): Writer {
  if (!FORMATS.includes(format)) throw new InputError(`there is no format "${format}"; choose ${FORMATS.join(", ")}`);
  if (options.engine === undefined) return FORMAT_TABLE[format](options);
  if (format !== "speech") throw new InputError(`an engine needs the format speech, not ${format}`);
  const write = requestWriter(options.engine, options);
  return (marked) => write(marked).join("\n");
}

/** Writes a prediction or a chunk for another program. The default format is `baker`, or `speech` with the option `engine`. */
export function formatBreaks(marked: Writable, format?: Format, options: FormatOptions = {}): string {
  return createFormatter(format ?? (options.engine === undefined ? "baker" : "speech"), options)(marked);
}
