import type { Spoken } from "../marked.ts";
import { partsOf, withoutMarkup } from "../parts.ts";
import { type PauseOptions, pauseStrings, plainPause, PUNCTUATION } from "../pauses.ts";

/** What is to be said, with punctuation for pauses. White space stays, so that the chunks of a text join up. */
export function formatSpeech(spoken: Spoken, options: PauseOptions): string {
  const strings = pauseStrings(PUNCTUATION, options);
  const pieces = withoutMarkup(partsOf(spoken)).map((part) => {
    if (part.kind !== "pause") return part.text;
    // A chunk that ends in mid-sentence keeps its comma.
    return (part.last && part.level === 4 ? "" : plainPause(part, PUNCTUATION, strings)) + part.space;
  });
  return pieces.join("");
}
