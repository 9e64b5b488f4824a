// A small lexicon of characters, so that an engine without a pinyin syntax needs no pinyin model either.
import { SYLLABLE_CHARACTERS } from "./homophones.generated.ts";
import { lettersOf } from "./syllables.ts";

interface Lexicon {
  /** For each syllable: its best homophone or "", and all the characters that can have it. */
  syllables: Map<string, { best: string; all: string }>;
  /** The reading of each character that has only one, and "" for a polyphone. */
  characters: Map<string, string>;
}

let parsed: Lexicon | undefined;

function lexicon(): Lexicon {
  if (parsed) return parsed;
  parsed = { syllables: new Map(), characters: new Map() };
  for (const line of SYLLABLE_CHARACTERS.split("\n")) {
    const [syllable = "", best = "", single = "", several = ""] = line.split(",");
    parsed.syllables.set(syllable, { best, all: best + single + several });
    for (const character of best + single) parsed.characters.set(character, syllable);
    for (const character of several) parsed.characters.set(character, parsed.characters.get(character) ?? "");
  }
  return parsed;
}

/** The reading of a simplified character, if it has only one. */
export const onlyReading = (character: string): string | undefined => lexicon().characters.get(character) || undefined;

/** A common character that has only this reading: 航 for hang2. */
export const homophoneOf = (syllable: string): string | undefined =>
  lexicon().syllables.get(syllable)?.best || undefined;

/** False only for a standard character that never has this reading. */
export const mayBeRead = (character: string, syllable: string): boolean =>
  !lexicon().characters.has(character) || (lexicon().syllables.get(syllable)?.all.includes(character) ?? false);

/** A character to stand for a syllable that the text gives without one. It has another tone if it must. */
export function characterFor(syllable: string): string {
  const candidates = [syllable, ...[1, 2, 3, 4, 5].map((tone) => lettersOf(syllable) + tone)];
  const [character = "某"] = candidates.map((one) => lexicon().syllables.get(one)?.all ?? "").join("");
  return character;
}
