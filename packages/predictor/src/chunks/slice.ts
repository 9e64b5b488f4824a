import { type Break, hasSpoken } from "@yunlu/core";
import { textOffset } from "@yunlu/text";
import type { Passage } from "../flow/passage.ts";
import type { Place } from "../flow/places.ts";
import { firstAfter } from "../flow/search.ts";
import type { Spoken } from "@yunlu/output";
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

export function sliceSpoken(spoken: Spoken, start: number, end: number): Spoken {
  const own: Spoken = {
    text: spoken.text.slice(start, end),
    breaks: breaksWithin(spoken.breaks, start, end),
    tags: spansWithin(spoken.tags, start, end),
  };
  if (spoken.spelled) own.spelled = true;
  if (spoken.syllables) own.syllables = spansWithin(spoken.syllables, start, end);
  return own;
}

export function sliceChunk({ marked, spoken, bare, breaks }: Passage, from: Place, to: Place): Chunk {
  const last = firstAfter(spoken.breaks, to.said, ({ offset }) => offset) - 1;
  const endsAtBreak =
    last >= 0 &&
    spoken.breaks[last]!.offset > from.said &&
    !hasSpoken(bare.text.slice(breaks[last]!.offset, textOffset(bare, to.said)));
  const chunk: Chunk = {
    text: marked.text.slice(from.source, to.source),
    start: from.source,
    breaks: breaksWithin(marked.breaks, from.source, to.source),
    level: endsAtBreak ? breaks[last]!.level : 0,
  };
  if (marked.spoken) chunk.spoken = sliceSpoken(spoken, from.said, to.said);
  if (marked.syllables) chunk.syllables = spansWithin(marked.syllables, from.source, to.source);
  if (marked.engine !== undefined) chunk.engine = marked.engine;
  return chunk;
}
