import { gapLevels, type MarkedText } from "@yunlu/core";
import { readBarred } from "../shared/pause-tests.ts";

export const SILENCES = "aishell3/pauses.tsv";

/** AISHELL-3 recordings, with a break of level 2 where forced alignment found a silence. For testing alone. */
export function readSilences(): MarkedText[] {
  return readBarred(SILENCES).map(({ text, places }) => ({
    text,
    breaks: places.map((offset) => ({ offset, level: 2 })),
  }));
}

/** F1 of the breaks of level 2 and up against the silences, without each recording's end. */
export function agreementWithSilences(mark: (text: string) => MarkedText, recordings: readonly MarkedText[]): number {
  let [hits, total] = [0, 0];
  for (const recording of recordings) {
    const [heard, predicted] = [gapLevels(recording), gapLevels(mark(recording.text))];
    for (let gap = 0; gap < heard.length - 1; gap++) {
      const [silent, broken] = [Number(heard[gap]! >= 2), Number(predicted[gap]! >= 2)];
      hits += silent * broken;
      total += silent + broken;
    }
  }
  return (200 * hits) / total;
}
