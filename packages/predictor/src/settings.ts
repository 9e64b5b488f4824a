import { InputError } from "@yunlu/core";
import { engineNeeds, type Marked, requestFits } from "@yunlu/output";
import { INPUTS, type WordList, wordList } from "@yunlu/text";
import type { Input, Readings, StreamOptions } from "./types.ts";

/** The user's readings, which outrank those of `base`. */
export interface ReadingLayer {
  words: Readings;
  base: ReadingLayer | undefined;
}

/** The options, checked and with their defaults. */
export interface Settings {
  input: Input;
  skipStageDirections: boolean;
  onWarning: StreamOptions["onWarning"];
  /** True with `pinyin` too. */
  spellOut: boolean;
  pinyin: boolean;
  readings: ReadingLayer | undefined;
  keep: readonly WordList[];
  marks: boolean;
  pauses: number;
  longestPhrase: number;
  maxLength: number;
  minLength: number;
  engine: string | undefined;
  forcePolyphones: boolean;
  /** Whether a chunk is one request of the engine, if that has a limit. */
  fits: ((chunk: Marked) => boolean) | undefined;
  clauses: boolean;
  /** The options as they were given, for those whose default depends on another. */
  given: Pick<StreamOptions, "spellOut" | "pinyin" | "maxLength">;
}

export const DEFAULTS: Settings = {
  input: "lines",
  skipStageDirections: false,
  onWarning: undefined,
  spellOut: false,
  pinyin: false,
  readings: undefined,
  keep: [],
  marks: false,
  pauses: 0,
  // About 1 phrase in 5,000 is longer in the Baker corpus.
  longestPhrase: 18,
  maxLength: 100,
  minLength: 0,
  engine: undefined,
  forcePolyphones: false,
  fits: undefined,
  clauses: false,
  given: {},
};

function check(name: string, value: unknown, valid: boolean, wanted: string): void {
  if (valid) return;
  throw new InputError(`${name} must be ${wanted}, not ${typeof value === "string" ? `"${value}"` : kindOf(value)}`);
}

const kindOf = (value: unknown): string =>
  typeof value === "object" && value !== null && !Array.isArray(value)
    ? (value.constructor?.name ?? "object")
    : String(value);

const isCount = (value: number, least: number): boolean =>
  (Number.isInteger(value) || value === Infinity) && value >= least;

const isRecord = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object Object]";

function lengths(base: Settings, options: StreamOptions): Pick<Settings, "minLength" | "maxLength"> {
  const { minLength = base.minLength } = options;
  check("minLength", minLength, Number.isInteger(minLength) && minLength >= 0, "a whole number of at least 0");
  const { maxLength = base.given.maxLength ?? Math.max(DEFAULTS.maxLength, 2 * minLength) } = options;
  // Two UTF-16 units hold any one character.
  check("maxLength", maxLength, isCount(maxLength, 2), "a whole number of at least 2");
  check("minLength", minLength, minLength <= maxLength, `at most maxLength, which is ${maxLength}`);
  return { minLength, maxLength };
}

/** An engine turns on what it needs, unless the user has turned that off. It needs pinyin to be told of readings. */
function normalization(options: StreamOptions, readings: object | undefined): Pick<Settings, "spellOut" | "pinyin"> {
  const { spellOut, engine, forcePolyphones } = options;
  const needs = engine === undefined ? undefined : readings ? "pinyin" : engineNeeds(engine);
  const pinyin = forcePolyphones === true || (options.pinyin ?? (needs === "pinyin" && spellOut !== false));
  return { pinyin, spellOut: pinyin || (spellOut ?? needs === "spellOut") };
}

/** Options replace what `base` has, except that word lists and readings add up. */
export function resolveSettings(base: Settings, options: StreamOptions | undefined): Settings {
  if (!options) return base;
  const { input = base.input, spellOut = base.given.spellOut, pinyin = base.given.pinyin, readings, engine } = options;
  const { keepTogether = [], marks = base.marks, pauses = base.pauses, clauses = base.clauses } = options;
  const { longestPhrase = base.longestPhrase } = options;
  const isList = Array.isArray(keepTogether) && keepTogether.every((word) => typeof word === "string");
  if (input !== base.input) check("input", input, INPUTS.includes(input), `one of ${INPUTS.join(", ")}`);
  check("spellOut", spellOut, spellOut === undefined || typeof spellOut === "boolean", "true or false");
  check("pinyin", pinyin, pinyin === undefined || typeof pinyin === "boolean", "true or false");
  const { forcePolyphones = base.forcePolyphones } = options;
  check("forcePolyphones", forcePolyphones, typeof forcePolyphones === "boolean", "true or false");
  const { skipStageDirections = base.skipStageDirections, onWarning = base.onWarning } = options;
  check("skipStageDirections", skipStageDirections, typeof skipStageDirections === "boolean", "true or false");
  check("onWarning", onWarning, onWarning === undefined || typeof onWarning === "function", "a function");
  check("readings", readings, readings === undefined || isRecord(readings), "an object of words and their pinyin");
  check("keepTogether", keepTogether, isList, "an array of strings");
  check("pauses", pauses, typeof pauses === "number" && Math.abs(pauses) <= 1, "a number from -1 to 1");
  check("longestPhrase", longestPhrase, isCount(longestPhrase, 4), "a whole number of at least 4");
  const { minLength, maxLength } = lengths(base, options);
  return {
    input,
    skipStageDirections,
    onWarning,
    ...normalization({ spellOut, pinyin, forcePolyphones, engine: engine ?? base.engine }, readings ?? base.readings),
    forcePolyphones,
    readings: readings ? { words: readings, base: base.readings } : base.readings,
    keep: keepTogether.length > 0 ? [...base.keep, wordList(keepTogether)] : base.keep,
    marks,
    pauses,
    longestPhrase,
    maxLength,
    minLength,
    engine: engine ?? base.engine,
    fits: engine === undefined ? base.fits : requestFits(engine),
    clauses,
    given: { spellOut, pinyin, maxLength: options.maxLength ?? base.given.maxLength },
  };
}

export function checkText(text: unknown, what = "the text"): asserts text is string {
  if (typeof text === "string") return;
  const found = text === null || text === undefined ? String(text) : (text.constructor?.name ?? typeof text);
  throw new InputError(`${what} must be a string, not ${found}`);
}
