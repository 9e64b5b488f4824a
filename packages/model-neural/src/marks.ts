import { punctuationLevel } from "@yunlu/core";

/** The kind of pause mark after a unit, weakest first. */
export const MARK = {
  none: 0,
  dash: 1,
  enumeration: 2,
  comma: 3,
  colon: 4,
  semicolon: 5,
  stop: 6,
  exclamation: 7,
  question: 8,
} as const;
export const MARK_KINDS = 9;

const MARK_PATTERNS: readonly (readonly [RegExp, number])[] = [
  [/[？?]/, MARK.question],
  [/[！!]/, MARK.exclamation],
  [/。/, MARK.stop],
  [/[；;]/, MARK.semicolon],
  [/[：:]/, MARK.colon],
  [/[，,]/, MARK.comma],
  [/、/, MARK.enumeration],
];

/** Reads what stands between two spoken characters. Only the marks that end a sentence give `MARK.stop` or more. */
export function markOf(between: string): number {
  if (!punctuationLevel(between)) return /\.\.|^[.．](\s|$)/.test(between) ? MARK.dash : MARK.none;
  return MARK_PATTERNS.find(([pattern]) => pattern.test(between))?.[1] ?? MARK.dash;
}

export const QUOTE_KINDS = 4;

/** 1 if a quotation or bracket closes here, plus 2 if one opens. A straight quote counts as both. */
export function quoteOf(between: string): number {
  return Number(/[\p{Pe}\p{Pf}"]/u.test(between)) + 2 * Number(/[\p{Ps}\p{Pi}"]/u.test(between));
}
