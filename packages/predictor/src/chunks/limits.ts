import { firstAfter, mostThatFit } from "@yunlu/core";
import { sourceEnd, textOffset } from "@yunlu/text";
import type { Place } from "../results/places.ts";
import type { Settings } from "../settings.ts";
import type { Passage, SpokenOffset, SpokenText, Texts } from "../stages/types.ts";
import { sliceSpoken } from "./slice.ts";

// A limit may lie past the end of the text.

/** How far `maxLength` lets a chunk reach. The markup of SSML input is not counted. */
export function lengthLimit(spoken: SpokenText, from: Place, { maxLength, input }: Settings): SpokenOffset {
  const { tags } = spoken;
  let limit = from.spoken + maxLength;
  for (
    let next = firstAfter(tags, from.spoken, ({ end }) => end), tag;
    (tag = tags[next]) && tag.start <= limit;
    next++
  )
    if (tag.markup) limit += tag.end - tag.start;
  // In plain text the limit holds for the user's text too, which may be the longer one: 10000 is 一万.
  const written = from.user + maxLength;
  if (input !== "lines" || written >= spoken.sourceLength) return limit;
  const reach = textOffset(spoken, written);
  return Math.min(limit, sourceEnd(spoken, reach) > written ? reach - 1 : reach);
}

/** How far a chunk must reach to say `minLength` characters, white space and tags aside; Infinity if no chunk can. */
export function leastReach({ untagged }: Texts, from: Place, { minLength, maxLength }: Settings): SpokenOffset {
  if (minLength === 0) return from.spoken;
  let at = textOffset(untagged, from.spoken);
  const end = Math.min(untagged.text.length, at + maxLength);
  for (let count = 0; count < minLength; at++) {
    if (at >= end) return Infinity;
    if (!/\s/.test(untagged.text[at]!)) count++;
  }
  return sourceEnd(untagged, at);
}

/** The first chunk length that is tried against an engine. Most chunks are shorter, and so need one try. */
const FIRST_TRY = 256;

/** How far, up to `limit`, a chunk can reach and be one request. */
export function requestLimit(
  { inSpoken }: Passage,
  from: Place,
  limit: SpokenOffset,
  { fits }: Settings,
): SpokenOffset {
  if (!fits) return limit;
  const most = Math.min(limit, inSpoken.text.length) - from.spoken;
  const room = mostThatFit(most, FIRST_TRY, (length) => {
    const piece = sliceSpoken(inSpoken, from.spoken, from.spoken + length);
    return fits({ text: piece.text, breaks: piece.breaks, spoken: piece });
  });
  return room === most ? limit : from.spoken + Math.max(room, 2);
}
