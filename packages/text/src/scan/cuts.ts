import { isCommonHan, type MarkedText } from "@yunlu/core";
import { curlQuotes } from "./fold.ts";
import { graphemeStart } from "./graphemes.ts";

const SPOKEN = /[\p{L}\p{N}]/gu;
const OPENER = /[\p{Ps}\p{Pi}]/u;
/** Signs that are read with the number or word after them. */
const PREFIX = /(?:[\p{Sc}#＃@＠±−] ?|(?<![-－])[-－+＋]|(?<=[\s\p{Sc}])[.．]|(?<=[\s:：])['*_`]+){1,3}$/u;

function cutWithin(between: string, next: string): number {
  const lineEnd = between.lastIndexOf("\n");
  if (lineEnd >= 0) return lineEnd + 1;
  const opener = between.search(OPENER);
  // An opening bracket that is closed again, as in a face, does not belong to the next word.
  if (opener >= 0 && !/[\p{Pe}\p{Pf}]/u.test(between.slice(opener))) return opener;
  if (between.endsWith(".") && /^(?:NET\b|[a-z])/.test(next) && !between.endsWith("..")) return between.length - 1;
  return between.length - (PREFIX.exec(between.slice(-8))?.[0].length ?? 0);
}

/**
 * For each break, where to part the text: after the punctuation and space that close what came before, and ahead of
 * the opening quotes and signs that belong to what follows.
 */
export function cutOffsets({ text, breaks }: MarkedText): number[] {
  const curled = curlQuotes(text);
  return breaks.map(({ offset }, index) => {
    if (isCommonHan(text.charCodeAt(offset))) return offset;
    SPOKEN.lastIndex = offset;
    const next = SPOKEN.exec(text)?.index;
    const limit = breaks[index + 1]?.offset ?? text.length;
    if (next === undefined || next > limit) return limit;
    if (next === offset) return offset;
    return graphemeStart(text, offset, offset + cutWithin(curled.slice(offset, next), text.slice(next, next + 4)));
  });
}
