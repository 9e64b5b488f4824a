import { COMMON_HAN, type Level } from "@yunlu/core";
import { anyOf, raw } from "./patterns.ts";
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

const HAN = `[${COMMON_HAN}]`;
/** 排名#1， and 色号#333 are ordinary text. */
const MARKED = new RegExp(
  anyOf(
    `${HAN}#[1-3] ?${HAN}`, // 今天#1天气
    raw`${HAN}#4(?![\dA-Za-z])`, // 谢谢#4。
    `${HAN} ?#[1-3][ ，、；：“]{1,3}${HAN}{1,20} ?#[1-4](?!\\d)`, // 今天 #1 天气 #2, 好的#3，走吧#1
  ),
);

/** Whether a text looks as if its breaks had been marked already. */
export const hasMarks = (text: string): boolean => text.includes("#") && MARKED.test(text);
