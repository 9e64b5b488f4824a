import { countHan } from "@yunlu/core";
import { type PauseSyntax, PUNCTUATION, SSML_BREAK } from "../pauses.ts";
import type { Root } from "../ssml.ts";
import {
  DOLLAR,
  DOT_IN_NAME,
  HYPHEN,
  PERCENT,
  type Rewrite,
  SIGNS,
  SLASH,
  SPACE_BESIDE_HAN,
  TILDE,
  ZERO,
} from "./misreadings.ts";
import { READING_SYNTAX, type ReadingSyntax } from "./reading-syntax.ts";

export interface Engine {
  pause: PauseSyntax;
  /** Without one, a reading is sent as a homophone. */
  reading?: ReadingSyntax;
  /** Only for an engine that takes SSML. */
  root?: Root;
  /** The names of the SSML elements that it takes. Default: those without a vendor's prefix. */
  elements?: RegExp;
  /** The most that one request may hold, and how the engine counts it. */
  limit?: readonly [most: number, count: (request: string) => number];
  /** The predictor's option that the engine turns on. */
  needs?: "spellOut" | "pinyin";
  misreads?: readonly Rewrite[];
  /** Punctuation that the engine deletes, and so does not pause at. */
  deletes?: RegExp;
  /** Text that the engine does not say, and the warning about it. */
  loses?: readonly [pattern: RegExp, warning: string];
  /** What a whole request may not have. */
  forbids?: RegExp;
}

const characters = (request: string): number => request.length;
const bytes = (request: string): number => new TextEncoder().encode(request).length;
const withoutTags = (request: string): number => request.replace(/<[^>]*>/g, "").replace(/&#?\w+;/g, "&").length;
/** For a second limit that is `ratio` times the first and counts tags too. */
const eitherLimit =
  (count: (request: string) => number, ratio: number) =>
  (request: string): number =>
    Math.max(withoutTags(request), count(request) / ratio);

/** A high estimate of tokens or phonemes. An engine may read a digit or a sign as two syllables: 5 as 五百. */
const estimate =
  (perSyllable: number, perOther: number) =>
  (request: string): number => {
    const [han, digits] = [countHan(request), request.match(/[\p{Nd}\p{Sc}%％℃]/gu)?.length ?? 0];
    return perSyllable * (han + 2 * digits) + perOther * (request.length - han - digits);
  };

const seconds = (milliseconds: number): number => Math.round(milliseconds / 10) / 100;
const STRENGTHS = { ...SSML_BREAK, strengths: true };
const WHOLE_TIMES = { ...SSML_BREAK, most: 10_000, wholeTimes: true };
const BASIC_ELEMENTS = /^(?:break|phoneme|say-as|sub)$/;
const LATIN = /[A-Za-z]+/;
const IN_WORDS = "write it in Chinese, or use --spell-out (the option spellOut) for numbers";

/** docs/engines.md gives the source of each fact. */
export const ENGINE_TABLE = {
  chattts: {
    pause: ["", "[uv_break]", "[uv_break]", "[lbreak]"],
    needs: "spellOut",
    misreads: [ZERO],
    deletes: /[?…—―⋯]|--|\.{3}/g,
    loses: [/[\p{Nd}\p{Sc}%％℃+=&]+/u, `deletes digits and signs; ${IN_WORDS}`],
  },
  "fish-speech": { pause: ["", "[short pause]", "[pause]", "[pause]"], reading: READING_SYNTAX.fishSpeech },
  cosyvoice: {
    pause: PUNCTUATION,
    reading: READING_SYNTAX.cosyVoice,
    limit: [80, estimate(1, 1)],
    misreads: [DOT_IN_NAME],
  },
  "gpt-sovits": { pause: PUNCTUATION, misreads: [PERCENT, ZERO, ...DOLLAR, ...SLASH, ...HYPHEN], deletes: /[—―]/g },
  "index-tts": {
    pause: PUNCTUATION,
    reading: READING_SYNTAX.indexTts,
    limit: [120, estimate(2, 1)],
    misreads: [...DOLLAR, ...TILDE],
  },
  melotts: {
    pause: PUNCTUATION,
    needs: "spellOut",
    misreads: [ZERO, ...DOLLAR, ...TILDE],
    deletes: /:/g,
    loses: [/[%％℃]/, `deletes % and ℃; ${IN_WORDS}`],
  },
  kokoro: { pause: PUNCTUATION, limit: [510, estimate(7, 3)] },
  // It skips what its lexicon lacks, and a lexicon has no digits or signs.
  "sherpa-onnx": { pause: PUNCTUATION, needs: "spellOut", misreads: [ZERO] },
  piper: {
    pause: PUNCTUATION,
    misreads: [SPACE_BESIDE_HAN],
    loses: [LATIN, "garbles Latin words with its pinyin voices; write them in Chinese"],
  },
  paddlespeech: {
    pause: PUNCTUATION,
    reading: READING_SYNTAX.paddleSpeech,
    misreads: [PERCENT, ...TILDE],
    deletes: /[…—―⋯]/g,
    loses: [LATIN, "deletes Latin letters; write them in Chinese"],
  },
  "edge-tts": { pause: PUNCTUATION },
  // It forgets its -v at each </speak> and then reads pinyin as English, and it cuts a longer line of a pipe anywhere.
  "espeak-ng": {
    pause: STRENGTHS,
    reading: READING_SYNTAX.espeak,
    root: { voice: "cmn-latn-pinyin" },
    limit: [998, bytes],
    needs: "pinyin",
    misreads: [...SIGNS, ...TILDE],
  },
  azure: {
    pause: { ...STRENGTHS, most: 20_000 },
    reading: READING_SYNTAX.sapi,
    root: { version: "1.0", voice: "zh-CN-XiaoxiaoNeural" },
    elements: /^(?:mstts:)?[^:]+$/,
    // A websocket message holds 64 KB.
    limit: [2000, eitherLimit(bytes, 30)],
  },
  google: {
    pause: STRENGTHS,
    reading: READING_SYNTAX.google,
    root: {},
    elements: /^(?:google:)?[^:]+$/,
    limit: [5000, bytes],
  },
  polly: {
    pause: { ...STRENGTHS, most: 10_000 },
    reading: READING_SYNTAX.polly,
    root: { voiceAs: "nothing", escapesApostrophe: true },
    elements: /^(?:break|emphasis|lang|mark|p|phoneme|prosody|s|say-as|sub|w|amazon:.+)$/,
    limit: [3000, eitherLimit(characters, 2)],
  },
  aliyun: {
    pause: { ...WHOLE_TIMES, least: 50 },
    reading: READING_SYNTAX.py,
    root: { voiceAs: "attribute", escapesApostrophe: true },
    elements: /^(?:break|phoneme|say-as|sub|s|w|soundEvent)$/,
    // It cuts the rest off without an error, and may count tags.
    limit: [300, characters],
  },
  volcengine: {
    pause: WHOLE_TIMES,
    reading: READING_SYNTAX.py,
    root: { voiceAs: "nothing" },
    elements: BASIC_ELEMENTS,
    limit: [150, characters],
  },
  tencent: {
    pause: { ...WHOLE_TIMES, least: 50 },
    reading: READING_SYNTAX.py,
    root: { voiceAs: "nothing" },
    elements: BASIC_ELEMENTS,
    limit: [150, withoutTags],
  },
  minimax: {
    pause: { write: (ms) => `<#${seconds(ms)}#>`, least: 10, most: 99_990 },
    reading: READING_SYNTAX.minimax,
    limit: [3000, characters],
    // A pause with no speech before it, none after it, or none between it and the next.
    forbids: /(?<=^[^\p{L}\p{N}]*)<#[\d.]+#>|<#[\d.]+#>(?=[^\p{L}\p{N}]*?(?:$|<#[\d.]+#>))/gu,
  },
  iflytek: {
    pause: { write: (ms) => `[p${ms}]`, least: 1, most: Infinity },
    reading: READING_SYNTAX.iflytek,
    limit: [4000, bytes],
  },
  elevenlabs: {
    // Many breaks make the voice unstable, so #2 gets none.
    pause: { write: (ms) => `<break time="${seconds(ms)}s" />`, least: 10, most: 3000, times: { 2: 0 } },
    limit: [3000, characters],
  },
} satisfies Record<string, Engine>;
