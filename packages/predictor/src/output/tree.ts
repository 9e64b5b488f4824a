import type { MarkedText } from "@yunlu/core";
import { cutOffsets } from "../text/cuts.ts";
import type { SentenceSpan, Span } from "../types.ts";

/** Gathers spans into larger ones, each ending at a break of `level` or higher. */
function gather<Part extends Span>(text: string, parts: readonly Part[], level: number): [Span, Part[]][] {
  const groups: [Span, Part[]][] = [];
  let first = 0;
  parts.forEach((part, index) => {
    if (part.level < level) return;
    const { start } = parts[first]!;
    const span = { text: text.slice(start, part.end), start, end: part.end, level: part.level };
    groups.push([span, parts.slice(first, index + 1)]);
    first = index + 1;
  });
  return groups;
}

export function buildTree(marked: MarkedText): SentenceSpan[] {
  const { text, breaks } = marked;
  const words = cutOffsets(marked).map((end, index, cuts): Span => {
    const start = cuts[index - 1] ?? 0;
    return { text: text.slice(start, end), start, end, level: breaks[index]!.level };
  });
  const phrases = gather(text, words, 2).map(([span, parts]) => ({ ...span, words: parts }));
  return gather(text, phrases, 4).map(([span, parts]) => ({ ...span, phrases: parts }));
}
