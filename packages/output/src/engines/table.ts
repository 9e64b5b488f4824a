import { type PauseSyntax, PUNCTUATION, SSML_BREAK } from "../pauses.ts";
import type { Root } from "../ssml.ts";

type Rewrite = readonly [pattern: RegExp, replacement: string];

export interface Engine {
  pause: PauseSyntax;
  /** Only for an engine that takes SSML. */
  root?: Root;
  /** The most that one request may hold, and how the engine counts it. */
  limit?: readonly [most: number, count: (request: string) => number];
  /** Text that the engine misreads, and what it reads rightly. */
  misreads?: readonly Rewrite[];
  /** What a whole request may not have. */
  forbids?: RegExp;
}

const characters = (request: string): number => request.length;
const bytes = (request: string): number => new TextEncoder().encode(request).length;
const saidCharacters = (request: string): number => request.replace(/<[^>]*>/g, "").replace(/&#?\w+;/g, "&").length;

/** A high estimate of tokens or phonemes. An engine may read a digit or a sign as two syllables: 5 as 五百. */
const estimate =
  (perSyllable: number, perOther: number) =>
  (request: string): number => {
    const count = (pattern: RegExp): number => request.match(pattern)?.length ?? 0;
    const [han, digits] = [count(/\p{sc=Han}/gu), count(/[\p{Nd}\p{Sc}%％℃]/gu)];
    return perSyllable * (han + 2 * digits) + perOther * (request.length - han - digits);
  };

const PERCENT: Rewrite = [/％/g, "%"];
const TILDE: Rewrite[] = [
  [/(?<=\d[%％℃]? ?)[~～](?= ?-?\d)/g, "到"],
  // What is left of them draws out a syllable: 好的~
  [/(?<![\d一二两三四五六七八九十百千万年月日点])[~～]+|[~～]+(?![\d一二两三四五六七八九十周])/g, ""],
  [/[~～]/g, "到"],
];
const DOLLAR: Rewrite[] = [
  [/(?:US)?\$ ?(\d+(?:[,.]\d+)*[万亿]*)(?:美元)?/g, "$1美元"],
  [/\$/g, ""],
];
const SPACE_BESIDE_HAN: Rewrite = [/(?<=\p{sc=Han}) +| +(?=\p{sc=Han})/gu, ""];

const seconds = (milliseconds: number): number => Math.round(milliseconds / 10) / 100;
const STRENGTHS = { ...SSML_BREAK, strengths: true };

/** docs/engines.md gives the source of each fact. */
export const ENGINE_TABLE = {
  chattts: { pause: ["", "[uv_break]", "[uv_break]", "[lbreak]"] },
  "fish-speech": { pause: ["", "[short pause]", "[pause]", "[pause]"] },
  cosyvoice: { pause: PUNCTUATION, limit: [80, estimate(1, 1)] },
  "gpt-sovits": { pause: PUNCTUATION, misreads: [PERCENT] },
  "index-tts": { pause: PUNCTUATION, limit: [120, estimate(2, 1)] },
  melotts: { pause: PUNCTUATION, misreads: [...DOLLAR, ...TILDE] },
  kokoro: { pause: PUNCTUATION, limit: [510, estimate(7, 3)] },
  "sherpa-onnx": { pause: PUNCTUATION },
  piper: { pause: PUNCTUATION, misreads: [SPACE_BESIDE_HAN] },
  paddlespeech: { pause: PUNCTUATION, misreads: [PERCENT, ...TILDE] },
  "edge-tts": { pause: PUNCTUATION },
  // It forgets its -v at each </speak> and then reads pinyin as English, and it cuts a longer line of a pipe anywhere.
  "espeak-ng": { pause: STRENGTHS, root: { voice: "cmn-latn-pinyin" }, limit: [998, bytes] },
  azure: {
    pause: { ...STRENGTHS, most: 20_000 },
    root: { version: "1.0", voice: "zh-CN-XiaoxiaoNeural" },
    limit: [2000, saidCharacters],
  },
  google: { pause: STRENGTHS, root: {}, limit: [5000, bytes] },
  polly: { pause: { ...STRENGTHS, most: 10_000 }, root: {}, limit: [3000, characters] },
  aliyun: { pause: { ...SSML_BREAK, least: 50 }, root: {}, limit: [300, saidCharacters] },
  volcengine: { pause: SSML_BREAK, root: {}, limit: [1024, bytes] },
  tencent: { pause: { ...SSML_BREAK, least: 50, most: 10_000 }, root: {}, limit: [150, saidCharacters] },
  minimax: {
    pause: { write: (ms) => `<#${seconds(ms)}#>`, least: 10, most: 99_990 },
    limit: [3000, characters],
    // A pause with no speech before it, none after it, or none between it and the next.
    forbids: /(?<=^[^\p{L}\p{N}]*)<#[\d.]+#>|<#[\d.]+#>(?=[^\p{L}\p{N}]*?(?:$|<#[\d.]+#>))/gu,
  },
  iflytek: { pause: { write: (ms) => `[p${ms}]`, least: 1, most: Infinity }, limit: [4000, bytes] },
  elevenlabs: {
    // Many breaks make the voice unstable, so #2 gets none.
    pause: { write: (ms) => `<break time="${seconds(ms)}s" />`, least: 10, most: 3000, times: { 2: 0 } },
    limit: [3000, characters],
  },
} satisfies Record<string, Engine>;
