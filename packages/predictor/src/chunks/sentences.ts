import { firstAfter } from "@yunlu/core";
import type { Marked } from "@yunlu/output";
import { closesWhatPrecedes, cutOffsets, findTags, sourceEnd, textOffset, withoutTags } from "@yunlu/text";
import { sliceSpoken } from "./slice.ts";

/** The spoken text of each sentence of a result, with the tags that close it. */
export function splitSentences(marked: Marked): Marked[] {
  const whole = marked.spoken ?? { ...marked, tags: findTags(marked.text) };
  const { text, tags } = whole;
  const untagged = withoutTags(text, tags);
  const stops = whole.breaks.filter(({ level }) => level === 4).slice(0, -1);
  const breaks = stops.map(({ offset, level }) => ({ offset: textOffset(untagged, offset), level }));
  const ends = cutOffsets({ text: untagged.text, breaks }).map((cut) => {
    let end = sourceEnd(untagged, cut);
    for (let next = firstAfter(tags, end, (one) => one.end), tag; (tag = tags[next])?.start === end; next++)
      if (closesWhatPrecedes(text.slice(end, tag!.end))) end = tag!.end;
    return end;
  });
  return [...ends, text.length].map((end, index) => {
    const spoken = sliceSpoken(whole, ends[index - 1] ?? 0, end);
    return { ...marked, text: spoken.text, breaks: spoken.breaks, spoken };
  });
}
