import type { Level } from "@yunlu/core";
import type { FixedMark } from "./units.ts";

/** Takes the marks `#0` to `#4` out of a text. `start` is added to their offsets. */
export function takeMarks(marked: string, start = 0): { text: string; fixed: FixedMark[] } {
  const fixed: FixedMark[] = [];
  const text = marked.replace(/#[0-4]/g, (mark, at: number) => {
    fixed.push({ offset: start + at - 2 * fixed.length, level: Number(mark[1]) as Level | 0 });
    return "";
  });
  return { text, fixed };
}
