import { COMMON_HAN } from "@yunlu/core";
import { raw } from "./patterns.ts";

// A pattern with Unicode's classes takes many milliseconds to compile, which a command that marks one sentence would
// feel. Most texts hold only everyday characters, and for those a few ranges mean the same.

/** Each class, as far as everyday characters go. */
const CLASSES: Record<string, string> = {
  L: `A-Za-z${COMMON_HAN}`,
  N: "0-9",
  M: "",
  Sc: "$¥€£",
  "sc=Han": COMMON_HAN,
  "sc=Latin": "A-Za-z",
};
const UNUSUAL = new RegExp(raw`[^\t\n\r -~${COMMON_HAN}\u3000，。、；：？！“”‘’（）《》「」『』【】…—–·×°℃¥€£]`);

export const isEveryday = (text: string): boolean => !UNUSUAL.test(text);

/** A pattern that matches as `source` does in everyday text. Each `\p{…}` must stand in square brackets. */
export const forEveryday = (source: string): string =>
  source.replace(/\\p\{([\w=]+)\}/g, (whole, name: string) => CLASSES[name] ?? whole);
