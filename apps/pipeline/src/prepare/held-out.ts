import { spokenText } from "@yunlu/core";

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
