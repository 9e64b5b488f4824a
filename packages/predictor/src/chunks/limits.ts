import { sourceEnd, textOffset } from "@yunlu/text";
import type { Passage } from "../flow/passage.ts";
import type { Place } from "../flow/places.ts";
import type { Script } from "../flow/script.ts";
import { firstAfter } from "../flow/search.ts";
import type { Settings } from "../settings.ts";
import { sliceSpoken } from "./slice.ts";

// Each limit of a chunk is an offset in what is said, which may lie past the end of it.

/** How far `maxLength` lets a chunk reach. The markup of SSML input is not counted. */
export function lengthLimit({ said, tags }: Script, from: Place, { maxLength, input }: Settings): number {
  let limit = from.said + maxLength;
  for (let next = firstAfter(tags, from.said, ({ end }) => end), tag; (tag = tags[next]) && tag.start <= limit; next++)
    if (tag.markup) limit += tag.end - tag.start;
  // In plain text the limit holds for `text` too, which may be the longer one: 10000 is 一万.
  const written = from.document + maxLength;
  if (input !== "lines" || written >= said.sourceLength) return limit;
  const reach = textOffset(said, written);
  return Math.min(limit, sourceEnd(said, reach) > written ? reach - 1 : reach);
}

/** How far a chunk must reach to say `minLength` characters, white space and tags aside; Infinity if no chunk can. */
export function leastReach({ bare }: Script, from: Place, { minLength, maxLength }: Settings): number {
  if (minLength === 0) return from.said;
  let at = textOffset(bare, from.said);
  const end = Math.min(bare.text.length, at + maxLength);
  for (let count = 0; count < minLength; at++) {
    if (at >= end) return Infinity;
    if (!/\s/.test(bare.text[at]!)) count++;
  }
  return sourceEnd(bare, at);
}

/** The first chunk length that is tried against an engine. Most chunks are shorter, and so need one try. */
const FIRST_TRY = 256;

/** How far, up to `limit`, a chunk can reach and be one request. Doubling, then halving, makes the cost follow the answer. */
export function requestLimit({ spoken }: Passage, from: Place, limit: number, { fits }: Settings): number {
  if (!fits) return limit;
  const most = Math.min(limit, spoken.text.length) - from.said;
  let [good, bad] = [0, most + 1];
  while (bad - good > 1) {
    const length = bad > most ? Math.min(most, 2 * good + FIRST_TRY) : (good + bad) >> 1;
    const piece = sliceSpoken(spoken, from.said, from.said + length);
    if (fits({ text: piece.text, breaks: piece.breaks, spoken: piece })) good = length;
    else bad = length;
  }
  return good === most ? limit : from.said + Math.max(good, 2);
}
