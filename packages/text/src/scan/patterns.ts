// Helpers for writing a long regular expression as named parts.

export const raw = String.raw;

/** A pattern for any one of the given patterns, tried in order. */
export const anyOf = (...patterns: string[]): string => `(?:${patterns.join("|")})`;

/** A pattern for any entry of some lists whose entries are parted by spaces. */
export const listed = (...lists: string[]): string => anyOf(...lists.join(" ").split(" "));

/** A pattern that is compiled on first use: those with Unicode classes cost milliseconds, which plain text never pays. */
export function lazy(source: string, flags = "u"): () => RegExp {
  let compiled: RegExp | undefined;
  return () => (compiled ??= new RegExp(source, flags));
}

/** Whether a sticky pattern matches at an offset. */
export function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}

/** A test of whether a UTF-16 unit is one of some characters, quick enough to run at every character of a text. */
export function oneOf(characters: string): (code: number) => boolean {
  const bits = new Uint8Array(0x2000);
  for (let at = 0; at < characters.length; at++) {
    const code = characters.charCodeAt(at);
    bits[code >> 3]! |= 1 << (code & 7);
  }
  return (code) => (bits[code >> 3]! & (1 << (code & 7))) !== 0 && code >= 0;
}

/** Everyday signs that are never spoken, never start a token, and never join the character before them. */
export const isPlainSign = oneOf(" \t\r\n，。、；：？！“”‘’（）《》「」『』【】…—,;:?!()");
