import type { Level } from "@yunlu/core";
import { type Format, FORMATS } from "@yunlu/predictor";
import type { Corrections } from "./corrections.ts";

/** What survives a reload. */
export interface Work {
  text: string;
  pauses: number;
  format: Format;
  corrections: Corrections;
}

export const STORAGE_KEY = "yunlu-playground";

const FIRST_VISIT: Work = {
  text: "周末的早晨我们沿着河边慢慢散步，看见几只白鹭正在浅水里找鱼吃。\n请在下一个路口向右转，再走大约三百米就到图书馆了。",
  pauses: 0,
  format: "baker",
  corrections: new Map(),
};

type Stored = Omit<Work, "corrections"> & { corrections: [string, [number, Level | 0][]][] };

const isCorrection = ([offset, level]: [number, number]): boolean =>
  Number.isInteger(offset) && offset > 0 && [0, 1, 2, 3, 4].includes(level);

/** The saved work, or a first visit's where there is none or it cannot be read. */
export function loadWork(): Work {
  try {
    const { text, pauses, format, corrections } = JSON.parse(localStorage.getItem(STORAGE_KEY)!) as Stored;
    return {
      text: typeof text === "string" ? text : FIRST_VISIT.text,
      pauses: typeof pauses === "number" && Math.abs(pauses) <= 1 ? pauses : FIRST_VISIT.pauses,
      format: FORMATS.includes(format) ? format : FIRST_VISIT.format,
      corrections: new Map(corrections.map(([line, own]) => [line, new Map(own.filter(isCorrection))])),
    };
  } catch {
    return FIRST_VISIT;
  }
}

/** Returns false if the browser refuses, as it does when storage is full or blocked. */
export function saveWork(work: Work): boolean {
  const stored: Stored = { ...work, corrections: Array.from(work.corrections, ([line, own]) => [line, [...own]]) };
  try {
    localStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
    return true;
  } catch {
    return false;
  }
}
