import type { Level } from "@yunlu/core";
import { findTags } from "./tags.ts";
import type { FixedMark } from "./units.ts";

/** Takes the marks `#0` to `#4` out of a text, but not out of a tag such as `<#1.5#>`. `start` is added to their offsets. */
export function takeMarks(marked: string, start = 0): { text: string; fixed: FixedMark[] } {
  const fixed: FixedMark[] = [];
  const tags = findTags(marked);
  let tag = 0;
  const text = marked.replace(/#[0-4]/g, (mark, at: number) => {
    while (tag < tags.length && tags[tag]!.end <= at) tag++;
    if (tag < tags.length && tags[tag]!.start < at) return mark;
    fixed.push({ offset: start + at - 2 * fixed.length, level: Number(mark[1]) as Level | 0 });
    return "";
  });
  return { text, fixed };
}

/** A mark between two words or at a sentence's end. 排名#1， and 色号#333 are ordinary text. */
const MARKED = /[\u4e00-\u9fff](?:#[1-3] ?[\u4e00-\u9fff]|#4(?![\dA-Za-z])|#[23][，、；：][“\u4e00-\u9fff]+#[1-4])/;

/** Whether a text looks as if its breaks had been marked already. */
export const hasMarks = (text: string): boolean => text.includes("#") && MARKED.test(text);
