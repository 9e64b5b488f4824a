import { type Break, completeBreaks, gapOffsets, InputError, type MarkedText } from "@yunlu/core";
import { quote } from "./format.ts";

/** Hardly any prosodic word is longer, so a longer clause with no mark was never labelled. */
const MOST_SYLLABLES = 5;

/** Whether a line may well have no mark in a labelled corpus: 谢谢。 or 好的，再见。 */
export function needsNoMark(text: string): boolean {
  const clauses = text.replace(/[A-Za-z]+/g, "x").match(/[^，。、；：？！…—,.;:?!]+/g) ?? [];
  return clauses.length <= 3 && clauses.every((clause) => gapOffsets(clause).length <= MOST_SYLLABLES);
}

/** Adds the final break that many corpora leave unwritten, and refuses a line that is too long to have no mark. */
export function withEnd({ text, breaks }: MarkedText): { text: string; breaks: Break[] } {
  if (breaks.length === 0) {
    if (needsNoMark(text)) return { text, breaks: completeBreaks(text, []) };
    throw new InputError(`${quote(text)} has no marks, and is too long to be one prosodic word`);
  }
  const end = gapOffsets(text).at(-1)!;
  return { text, breaks: breaks.at(-1)!.offset === end ? [...breaks] : [...breaks, { offset: end, level: 4 }] };
}

/** In a corpus that never writes #4, an unmarked full stop inside a line ends a sentence too. */
export function withSentenceEnds({ text, breaks }: MarkedText): Break[] {
  const marked = new Set(breaks.map(({ offset }) => offset));
  const implied = completeBreaks(text, []).filter(({ offset, level }) => level === 4 && !marked.has(offset));
  return [...breaks, ...implied].sort((a, b) => a.offset - b.offset);
}
