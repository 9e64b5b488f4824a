import { type Break, firstAfter, hasSpoken } from "@yunlu/core";
import type { Spoken } from "@yunlu/output";
import { textOffset } from "@yunlu/text";
import type { Place } from "../results/places.ts";
import type { Passage, SpokenOffset } from "../stages/types.ts";
import type { Chunk } from "../types.ts";

/** The items whose key is past `start` and not past `end`. */
const within = <T>(items: readonly T[], start: number, end: number, keyOf: (item: T) => number): T[] =>
  items.slice(firstAfter(items, start, keyOf), firstAfter(items, end, keyOf));

const breaksWithin = (breaks: readonly Break[], start: number, end: number): Break[] =>
  within(breaks, start, end, ({ offset }) => offset).map((found) => ({ ...found, offset: found.offset - start }));

function spansWithin<T extends { start: number; end: number }>(spans: readonly T[], start: number, end: number): T[] {
  const own = within(spans, start, end, (span) => span.end);
  // A foreign word that is longer than a chunk belongs to the chunk in which it ends.
  return own.map((span) => ({ ...span, start: Math.max(0, span.start - start), end: span.end - start }));
}

export function sliceSpoken(spoken: Spoken, start: SpokenOffset, end: SpokenOffset): Spoken {
  const own: Spoken = {
    text: spoken.text.slice(start, end),
    breaks: breaksWithin(spoken.breaks, start, end),
    tags: spansWithin(spoken.tags, start, end),
  };
  if (spoken.spelled) own.spelled = true;
  if (spoken.syllables) own.syllables = spansWithin(spoken.syllables, start, end);
  if (spoken.readings) own.readings = spansWithin(spoken.readings, start, end);
  return own;
}

export function sliceChunk({ marked, inSpoken, untagged, breaks }: Passage, from: Place, to: Place): Chunk {
  const last = firstAfter(inSpoken.breaks, to.spoken, ({ offset }) => offset) - 1;
  const endsAtBreak =
    last >= 0 &&
    inSpoken.breaks[last]!.offset > from.spoken &&
    !hasSpoken(untagged.text.slice(breaks[last]!.offset, textOffset(untagged, to.spoken)));
  const chunk: Chunk = {
    text: marked.text.slice(from.user, to.user),
    start: from.user,
    breaks: breaksWithin(marked.breaks, from.user, to.user),
    level: endsAtBreak ? breaks[last]!.level : 0,
  };
  if (marked.spoken) chunk.spoken = sliceSpoken(inSpoken, from.spoken, to.spoken);
  if (marked.syllables) chunk.syllables = spansWithin(marked.syllables, from.user, to.user);
  if (marked.engine !== undefined) chunk.engine = marked.engine;
  return chunk;
}
