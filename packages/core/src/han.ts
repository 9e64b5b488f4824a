// A Han character is one whose Unicode script is Han. A regular expression literal may write that as \p{sc=Han}.

/** Any Han character, for building a pattern that has the `u` flag. It may stand inside square brackets or alone. */
export const HAN: string = String.raw`\p{sc=Han}`;

/**
 * The block U+4E00 to U+9FFF, which holds all everyday Han characters, to stand inside square brackets. It is for fast
 * paths and for models' vocabularies: it needs no `u` flag, and compiles much faster than `HAN`.
 */
export const COMMON_HAN: string = String.raw`\u4e00-\u9fff`;

/** Whether a UTF-16 unit is in `COMMON_HAN`. */
export const isCommonHan = (code: number): boolean => code >= 0x4e00 && code <= 0x9fff;

const FIRST_HAN = 0x2e80;
let sticky: RegExp | undefined;

/** Whether a Han character starts at `offset`, by default at the start of the text. */
export function isHan(text: string, offset = 0): boolean {
  const code = text.charCodeAt(offset);
  if (isCommonHan(code)) return true;
  // Latin text and full-width punctuation are settled here, so that everyday text never compiles the pattern.
  if (!(code >= FIRST_HAN) || code >= 0xfb00 || (code >= 0xdc00 && code <= 0xdfff)) return false;
  sticky ??= new RegExp(HAN, "uy");
  sticky.lastIndex = offset;
  return sticky.test(text);
}

export function hasHan(text: string): boolean {
  for (let offset = 0; offset < text.length; offset++) if (isHan(text, offset)) return true;
  return false;
}

export function countHan(text: string): number {
  let count = 0;
  for (let offset = 0; offset < text.length; offset++) if (isHan(text, offset)) count++;
  return count;
}
