import type { Syllable } from "@yunlu/predictor";
import { parsePhoneme } from "@yunlu/reading/readings";

/** The syllables that the user chose in one line, each by the offset at which its first character ends. */
export type LineReadings = ReadonlyMap<number, string>;

const ERHUA = /^(?!er\d)[a-z]+r\d$/;

/** The Han character that starts at an offset, or "". Foreign words have no reading to correct. */
export const hanAt = (text: string, offset: number): string =>
  /^(?!〻)\p{Script=Han}/u.exec(text.slice(offset, offset + 2))?.[0] ?? "";

/** The syllable, with a tone digit, that the user typed for a character. Throws if it is not one syllable. */
export const parseReading = (typed: string, character: string): string => parsePhoneme(typed, character)[0]!;

/**
 * The model's syllables with the user's in their place. A reading such as `nar3` takes in the 儿 that follows, and one
 * without the r gives it back.
 */
export function applyReadings(text: string, syllables: readonly Syllable[], own?: LineReadings): readonly Syllable[] {
  if (!own) return syllables;
  const corrected: Syllable[] = [];
  for (const syllable of syllables) {
    let start = Math.max(syllable.start, corrected.at(-1)?.end ?? 0);
    while (start < syllable.end) {
      const first = start + hanAt(text, start).length;
      const chosen = first > start ? own.get(first) : undefined;
      if (chosen === undefined && start === syllable.start) {
        corrected.push(syllable);
        break;
      }
      const pinyin = chosen ?? "er2";
      const end = ERHUA.test(pinyin) && /[儿兒]/.test(text[first] ?? "") ? first + 1 : first;
      corrected.push({ start, end, pinyin, citation: pinyin });
      start = end;
    }
  }
  return corrected;
}
