import { type EngineName, ENGINES, type Format, FORMATS, type Input } from "@yunlu/predictor";
import { isSyllable } from "@yunlu/reading/readings";
import { INPUTS } from "@yunlu/text";
import type { ByLine, Edits } from "./corrections.ts";
import { SAMPLES } from "./samples.ts";

const SHIPPED = ["neural", "open"] as const;
export type Shipped = (typeof SHIPPED)[number];

export interface Settings {
  model: Shipped;
  input: Input;
  pauses: number;
  spellOut: boolean;
  pinyin: boolean;
  format: Format;
  /** An engine, if there is one, decides the output in place of the format. */
  engine: EngineName | "";
}

/** What survives a reload. */
export interface Work extends Settings, Edits {
  text: string;
}

export const STORAGE_KEY = "yunlu-playground";

const FIRST_VISIT: Work = {
  text: SAMPLES.lines.text,
  model: "neural",
  input: "lines",
  pauses: 0,
  spellOut: false,
  pinyin: false,
  format: "baker",
  engine: "",
  corrections: new Map(),
  readings: new Map(),
};

type Listed<Value> = [line: string, [offset: number, Value][]][];
type Stored = Omit<Work, keyof Edits> & { corrections: Listed<0 | 1 | 2 | 3 | 4>; readings?: Listed<string> };

const listed = <Value>(all: ByLine<Value>): Listed<Value> => Array.from(all, ([line, own]) => [line, [...own]]);

function unlisted<Value>(all: Listed<Value>, isValid: (value: Value) => boolean): ByLine<Value> {
  const isSound = ([offset, value]: [number, Value]): boolean =>
    Number.isInteger(offset) && offset > 0 && isValid(value);
  return new Map(all.map(([line, own]) => [line, new Map(own.filter(isSound))]));
}

/** The saved work, with a first visit's in place of whatever is missing or cannot be read. */
export function loadWork(): Work {
  try {
    const stored = JSON.parse(localStorage.getItem(STORAGE_KEY)!) as Stored;
    const oneOf = <Key extends keyof Settings>(key: Key, allowed: readonly unknown[]): Work[Key] =>
      (allowed.includes(stored[key]) ? stored[key] : FIRST_VISIT[key]) as Work[Key];
    const { text, pauses, corrections, readings = [] } = stored;
    return {
      text: typeof text === "string" ? text : FIRST_VISIT.text,
      model: oneOf("model", SHIPPED),
      input: oneOf("input", INPUTS),
      pauses: typeof pauses === "number" && Math.abs(pauses) <= 1 ? pauses : FIRST_VISIT.pauses,
      spellOut: stored.spellOut === true,
      pinyin: stored.pinyin === true,
      format: oneOf("format", FORMATS),
      engine: oneOf("engine", ENGINES),
      corrections: unlisted(corrections, (level) => [0, 1, 2, 3, 4].includes(level)),
      readings: unlisted(readings, (pinyin) => typeof pinyin === "string" && isSyllable(pinyin)),
    };
  } catch {
    return FIRST_VISIT;
  }
}

/** Returns false if the browser refuses, as it does when storage is full or blocked. */
export function saveWork(work: Work): boolean {
  const stored: Stored = { ...work, corrections: listed(work.corrections), readings: listed(work.readings) };
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
    return true;
  } catch {
    return false;
  }
}
