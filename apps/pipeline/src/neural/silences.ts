import { gapLevels, type MarkedText } from "@yunlu/core";
import { readText } from "@yunlu/corpus";
import { inData } from "./open-text.ts";

/** AISHELL-3 recordings, with a break of level 2 where forced alignment found a silence. For testing alone. */
export function readSilences(): MarkedText[] {
  return readText(inData("aishell3/pauses.tsv"))
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => {
      const stretches = line.split("\t")[1]!.split("|");
      let offset = 0;
      const breaks = stretches.slice(0, -1).map(({ length }) => ({ offset: (offset += length), level: 2 as const }));
      return { text: stretches.join(""), breaks };
    });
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
