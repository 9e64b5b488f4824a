import { InputError, type Level } from "@yunlu/core";
import type { Pause } from "./parts.ts";

export interface PauseOptions {
  /**
   * Milliseconds of pause for each level; 0 writes nothing. Default `{ 1: 0, 2: 100, 3: 300, 4: 500 }`, and nothing
   * at a weak #2. A time that you give for level 2 applies to every #2.
   */
  times?: Partial<Record<Level, number>> | undefined;
  /** Write `strength` in place of `time`. Default false. */
  strength?: boolean | undefined;
  /** Where pauses are punctuation, write a comma at #2 as well as at #3. Default false. */
  phraseCommas?: boolean | undefined;
  /** Your own string for a level, written as it is wherever that level has no punctuation. */
  pauseText?: Partial<Record<Level, string>> | undefined;
}

/** Pauses of any length. */
export interface TimedSyntax {
  write(milliseconds: number): string;
  least: number;
  most: number;
  /** Other default times than the usual ones. */
  times?: Partial<Record<Level, number>>;
  /** Whether it has SSML's `strength`. */
  strengths?: boolean;
  /** It takes only whole numbers of seconds or milliseconds, and no other attribute. */
  wholeTimes?: boolean;
}

/** How a pause is asked for: by its length, or by a fixed string for each of levels 1 to 4. */
export type PauseSyntax = TimedSyntax | readonly [string, string, string, string];

export const PUNCTUATION: PauseSyntax = ["", "", "，", "。"];
export const SSML_BREAK: TimedSyntax = { write: (ms) => `<break time="${ms}ms"/>`, least: 1, most: Infinity };

const LEVELS = [1, 2, 3, 4] as const;
const TIMES = { 1: 0, 2: 100, 3: 300, 4: 500 };
const STRENGTHS = { 1: "x-weak", 2: "weak", 3: "medium", 4: "strong" };

function timedPause(syntax: TimedSyntax, level: Level, { times, strength }: PauseOptions): string {
  const time = times?.[level] ?? syntax.times?.[level] ?? TIMES[level];
  const refuse = (wanted: string): InputError =>
    new InputError(`the duration for level ${level} must be ${wanted} milliseconds, not ${time}`);
  if (!Number.isSafeInteger(time) || time < 0) throw refuse("a whole number of");
  if (time === 0) return "";
  if (strength) return `<break strength="${STRENGTHS[level]}"/>`;
  if (time > syntax.most) throw refuse(`at most ${syntax.most}`);
  if (time < syntax.least) throw refuse(`0 or at least ${syntax.least}`);
  return syntax.write(time);
}

const WEAK = 5;

/** What to write at each level. Index 0 is for no break, and `WEAK` for a weak #2. */
export function pauseStrings(syntax: PauseSyntax, options: PauseOptions): string[] {
  const usual = (level: Level): string => {
    if ("write" in syntax) return timedPause(syntax, level, options);
    return syntax[level - 1] || (level === 2 && options.phraseCommas ? "，" : "");
  };
  const strings = ["", ...LEVELS.map((level) => options.pauseText?.[level] ?? usual(level))];
  const wantsAll = options.phraseCommas || (options.times?.[2] ?? options.pauseText?.[2]) !== undefined;
  return [...strings, wantsAll ? strings[2]! : ""];
}

export const pauseString = (strings: readonly string[], { level, weak }: Pause): string =>
  strings[weak && level === 2 ? WEAK : level]!;

/** The engine's nearest pause to one that the input asks for. */
export const statedPause = (milliseconds: number, { write, least, most }: TimedSyntax): string =>
  milliseconds === 0 ? "" : write(Math.min(Math.max(milliseconds, least), most));

/** What to write at a pause for a voice that takes no SSML, so that a `<break>` of the input must be restated. */
export function plainPause(pause: Pause, syntax: PauseSyntax, strings: readonly string[]): string {
  const { level, given, stated } = pause;
  if (stated === undefined) return given ? "" : pauseString(strings, pause);
  if (stated === 0) return "";
  if ("write" in syntax) return statedPause(stated, syntax);
  return given ? "" : strings[Math.max(level, 3)]!;
}
