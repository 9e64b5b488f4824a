import { InputError, type Level, type MarkedText } from "@yunlu/core";
import { cutOffsets } from "../text/cuts.ts";

export interface SsmlOptions {
  /** Milliseconds of pause for each level; 0 writes nothing. Default `{ 1: 0, 2: 100, 3: 300, 4: 500 }`. */
  times?: Partial<Record<Level, number>> | undefined;
  /** Write `strength` in place of `time`. Default false. */
  strength?: boolean | undefined;
  /** Wraps the text in a `<voice>` of this name, which Azure requires. */
  voice?: string | undefined;
  /** Default "zh-CN". */
  lang?: string | undefined;
}

const TIMES = { 1: 0, 2: 100, 3: 300, 4: 500 };
const STRENGTHS = { 1: "x-weak", 2: "weak", 3: "medium", 4: "strong" };
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Line ends and tabs become references, which parsers keep exactly. What XML 1.0 cannot hold at all becomes a space. */
function escape(text: string): string {
  return text.replace(/[&<>"\p{Cc}\p{Cs}\u2028\u2029\ufffe\uffff]/gu, (character) => {
    const allowed = /[\t\n\r\u007f-\u009f\u2028\u2029]/.test(character);
    return ENTITIES[character] ?? (allowed ? `&#${character.charCodeAt(0)};` : " ");
  });
}

function breakTag(level: Level, { times, strength }: SsmlOptions): string {
  const time = times?.[level] ?? TIMES[level];
  if (!Number.isSafeInteger(time) || time < 0) {
    throw new InputError(`the time for level ${level} must be a whole number of milliseconds, not ${time}`);
  }
  if (time === 0) return "";
  return strength ? `<break strength="${STRENGTHS[level]}"/>` : `<break time="${time}ms"/>`;
}

/** One SSML 1.1 document on one line. A break follows the punctuation, which engines need beside the word for its tune. */
export function formatSsml(marked: MarkedText, options: SsmlOptions): string {
  const { text, breaks } = marked;
  const { voice, lang = "zh-CN" } = options;
  const tags = ([1, 2, 3, 4] as const).map((level) => breakTag(level, options));
  const cuts = cutOffsets(marked);
  const pieces = cuts.map(
    (cut, index) => escape(text.slice(cuts[index - 1] ?? 0, cut)) + tags[breaks[index]!.level - 1],
  );
  const body = pieces.join("") + escape(text.slice(cuts.at(-1) ?? 0));
  const voiced = voice ? `<voice name="${escape(voice)}">${body}</voice>` : body;
  return `<speak version="1.1" xmlns="http://www.w3.org/2001/10/synthesis" xml:lang="${escape(lang)}">${voiced}</speak>`;
}
