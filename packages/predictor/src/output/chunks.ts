import { type Break, hasSpoken, type MarkedText } from "@yunlu/core";
import { cutOffsets } from "../text/cuts.ts";
import { fold } from "../text/fold.ts";
import { graphemeStart } from "../text/graphemes.ts";
import { scanUnits } from "../text/units.ts";
import type { Chunk } from "../types.ts";

/** A text, its breaks, and for each break the place to cut. */
export interface Cuttable extends MarkedText {
  cuts: readonly number[];
}

/** Enough text past a limit to tell whether a number or a word runs across it. */
export const LOOK_AHEAD = 32;

/** A cut for when no break fits: between tokens if possible, else between graphemes, else between code points. */
function forcedCut(text: string, start: number, limit: number): number {
  const ahead = fold(text.slice(start, limit + LOOK_AHEAD));
  const units = [...scanUnits(ahead, { keep: [], fixed: [] })];
  const room = limit - start;
  const across = units.find((unit) => unit.end > room);
  const fitting = units.filter((unit) => unit.end <= room);
  // Only punctuation is left over, so the chunk may as well be full.
  const inToken = across !== undefined && across.start < room;
  const last = fitting.findLast((unit) => unit.ceiling > 0) ?? fitting.at(-1);
  const place = last && across && across.start <= room ? last.end : inToken && across.start > 0 ? across.start : room;
  const cut = graphemeStart(text, start, start + place);
  if (cut > start) return cut;
  return text.codePointAt(limit - 1)! > 0xffff ? limit - 1 : limit;
}

/** Where the chunk from `start` ends: at the last of the strongest breaks that fit. breaks[first] is its first break. */
export function chunkEnd({ text, breaks, cuts }: Cuttable, start: number, first: number, maxLength: number): number {
  const limit = start + maxLength;
  if (text.length <= limit) return text.length;
  let best = -1;
  for (let index = first; index < breaks.length && cuts[index]! <= limit; index++) {
    if (best < 0 || breaks[index]!.level >= breaks[best]!.level) best = index;
  }
  return best >= 0 ? cuts[best]! : forcedCut(text, start, limit);
}

/** The chunk from `start` to `end`. breaks[first] is the first break after `start`. */
export function sliceChunk({ text, breaks }: MarkedText, start: number, end: number, first: number): Chunk {
  const own: Break[] = [];
  for (let index = first; index < breaks.length && breaks[index]!.offset <= end; index++) {
    own.push({ ...breaks[index]!, offset: breaks[index]!.offset - start });
  }
  const piece = text.slice(start, end);
  const last = own.at(-1);
  return { text: piece, start, breaks: own, level: last && !hasSpoken(piece.slice(last.offset)) ? last.level : 0 };
}

export function cutChunks(marked: MarkedText, maxLength: number): Chunk[] {
  const cuttable = { ...marked, cuts: cutOffsets(marked) };
  const chunks: Chunk[] = [];
  for (let start = 0, first = 0; start < marked.text.length;) {
    const chunk = sliceChunk(marked, start, chunkEnd(cuttable, start, first, maxLength), first);
    chunks.push(chunk);
    start += chunk.text.length;
    first += chunk.breaks.length;
  }
  return chunks;
}
