import { spokenText } from "@yunlu/core";
import { trainingView } from "@yunlu/text";

/** A shorter sentence, such as 谢谢你, turns up inside unrelated passages, so only an equal passage counts. */
const SHORTEST_QUOTED = 6;

/** Returns a test of whether a passage contains one of the sentences, whatever the punctuation. */
export function containsAnyOf(sentences: readonly string[]): (passage: string) => boolean {
  const byOpening = new Map<string, string[]>();
  for (const sentence of sentences.map(spokenText)) {
    const opening = sentence.slice(0, SHORTEST_QUOTED);
    byOpening.set(opening, [...(byOpening.get(opening) ?? []), sentence]);
  }
  return (passage) => {
    const spoken = spokenText(passage);
    if (spoken.length < SHORTEST_QUOTED) return byOpening.has(spoken);
    for (let at = 0; at + SHORTEST_QUOTED <= spoken.length; at++) {
      const candidates = byOpening.get(spoken.slice(at, at + SHORTEST_QUOTED));
      if (candidates?.some((sentence) => spoken.startsWith(sentence, at))) return true;
    }
    return false;
  };
}

/** A text as a model is shown it. */
export const shown = (text: string): string => trainingView({ text, breaks: [] }).text;

/** Two texts seldom share a run of this many characters by chance. */
const SHARED_RUN = 14;

/** Returns a test of whether a shown text has any long run of one of the texts, or all of a short one. */
export function sharesTextWith(texts: readonly string[]): (text: string) => boolean {
  return containsAnyOf(
    texts.flatMap((text) => {
      const spoken = spokenText(shown(text));
      const starts = Math.max(spoken.length - SHARED_RUN + 1, 1);
      return Array.from({ length: starts }, (_, start) => spoken.slice(start, start + SHARED_RUN));
    }),
  );
}
