import { fold, graphemeStart, scanUnits, sourceEnd, textOffset } from "@yunlu/text";
import type { Passage } from "../flow/passage.ts";
import { amongTags, cutsOf, isPlace, type Place, placeAt } from "../flow/places.ts";
import { firstAfter } from "../flow/search.ts";
import type { Settings } from "../settings.ts";
import type { Chunk } from "../types.ts";
import { leastReach, lengthLimit, requestLimit } from "./limits.ts";
import { sliceChunk } from "./slice.ts";

/** Enough text past a limit to tell whether a number or a word runs across it. */
export const LOOK_AHEAD = 32;

/** A cut for when no break fits: between tokens if possible, else between graphemes, else between code points. */
function cutWithoutBreak(text: string, start: number, limit: number): number {
  const units = scanUnits(fold(text.slice(start, limit + LOOK_AHEAD)));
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

/** Chooses where the chunks of a passage end. */
export class Cutter {
  readonly #passage: Passage;
  readonly #settings: Settings;
  /** For each break, the offset in `said` at which to cut, or -1. */
  readonly #cuts: number[];

  constructor(passage: Passage, settings: Settings) {
    this.#passage = passage;
    this.#settings = settings;
    this.#cuts = cutsOf(passage);
  }

  /** The end of the chunk that starts at `from`. A stream names the break, by its offset in `bare`, that it wants. */
  endAfter(from: Place, wanted?: number): Place {
    const passage = this.#passage;
    const { said, breaks } = passage;
    const aim = wanted === undefined ? -1 : (this.#cuts[breaks.findIndex(({ offset }) => offset === wanted)] ?? -1);
    const longest = lengthLimit(passage, from, this.#settings);
    const limit = requestLimit(passage, from, aim > from.said ? Math.min(aim, longest) : longest, this.#settings);
    if (aim > from.said && aim <= limit) return placeAt(passage, aim);
    if (wanted === undefined && said.text.length <= limit) return placeAt(passage, said.text.length);
    return placeAt(passage, this.#bestCut(from, limit) ?? this.#forcedCut(from.said, limit));
  }

  /** The last of the best breaks that fit. Reaching `minLength` comes before all else. */
  #bestCut(from: Place, limit: number): number | undefined {
    const { breaks } = this.#passage.spoken;
    const least = leastReach(this.#passage, from, this.#settings);
    let best: number | undefined;
    let bestMerit = 0;
    for (let index = firstAfter(breaks, from.said, ({ offset }) => offset); index < breaks.length; index++) {
      const cut = this.#cuts[index]!;
      if (cut > limit || breaks[index]!.offset > limit) break;
      if (cut < 0) continue;
      const merit = this.#merit(index) + (cut >= least ? 100 : 0);
      if (merit >= bestMerit) [best, bestMerit] = [cut, merit];
    }
    return best;
  }

  /** A sentence end, then a clause's punctuation, then a list's, then the level. */
  #merit(index: number): number {
    const { folded, bare, breaks } = this.#passage;
    const { offset, level } = breaks[index]!;
    if (level === 4) return 30;
    const marks = folded.slice(offset, textOffset(bare, this.#cuts[index]!));
    if (marks === "") return level;
    return level + (level > 1 && /[，；：,;:…—]|--|\.\./.test(marks) ? 20 : /[、。！？!?]/.test(marks) ? 10 : 0);
  }

  /** A tag or a spelled-out number is never cut, even if it is longer than a chunk may be. */
  #forcedCut(start: number, limit: number): number {
    const passage = this.#passage;
    const { said, bare } = passage;
    const end = Math.min(limit, said.text.length);
    const [bareStart, bareEnd] = [textOffset(bare, start), textOffset(bare, end)];
    let cut = end;
    if (bareEnd > bareStart) {
      const inBare = cutWithoutBreak(bare.text, bareStart, bareEnd);
      cut = Math.min(end, Math.max(amongTags(passage, inBare), sourceEnd(bare, inBare)));
    }
    while (cut > start && !isPlace(passage, cut)) cut--;
    if (cut > start) return cut;
    cut = start + (said.text.codePointAt(start)! > 0xffff ? 2 : 1);
    while (!isPlace(passage, cut)) cut++;
    return cut;
  }
}

export function cutChunks(passage: Passage, settings: Settings): Chunk[] {
  const cutter = new Cutter(passage, settings);
  const chunks: Chunk[] = [];
  let from: Place = { said: 0, document: 0, source: 0 };
  while (from.said < passage.said.text.length || from.source < passage.source.text.length) {
    const to = cutter.endAfter(from);
    chunks.push(sliceChunk(passage, from, to));
    from = to;
  }
  return chunks;
}
