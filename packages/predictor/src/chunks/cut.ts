import { firstAfter } from "@yunlu/core";
import { fold, graphemeStart, scanUnits, sourceEnd, textOffset } from "@yunlu/text";
import { amongTags, canCut, cutsOf, type Place, placeAt } from "../results/places.ts";
import type { Settings } from "../settings.ts";
import type { Passage, SpokenOffset, UntaggedOffset } from "../stages/types.ts";
import type { Chunk } from "../types.ts";
import { leastReach, lengthLimit, requestLimit } from "./limits.ts";
import { sliceChunk } from "./slice.ts";

/** Enough text past a limit to tell whether a number or a word runs across it. */
export const LOOK_AHEAD = 32;

/** A cut for when no break fits: between tokens if possible, else between graphemes, else between code points. */
function cutWithoutBreak(text: string, start: UntaggedOffset, limit: UntaggedOffset): UntaggedOffset {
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
  /** For each break, where to cut, or -1. */
  readonly #cuts: SpokenOffset[];

  constructor(passage: Passage, settings: Settings) {
    this.#passage = passage;
    this.#settings = settings;
    this.#cuts = cutsOf(passage);
  }

  /** The end of the chunk that starts at `from`. A stream names the break that it wants. */
  endAfter(from: Place, wanted?: UntaggedOffset): Place {
    const passage = this.#passage;
    const { spoken, breaks } = passage;
    const aim = wanted === undefined ? -1 : (this.#cuts[breaks.findIndex(({ offset }) => offset === wanted)] ?? -1);
    const longest = lengthLimit(spoken, from, this.#settings);
    const limit = requestLimit(passage, from, aim > from.spoken ? Math.min(aim, longest) : longest, this.#settings);
    if (aim > from.spoken && aim <= limit) return placeAt(spoken, aim);
    if (wanted === undefined && spoken.text.length <= limit) return placeAt(spoken, spoken.text.length);
    return placeAt(spoken, this.#bestCut(from, limit) ?? this.#forcedCut(from.spoken, limit));
  }

  /** The last of the best breaks that fit. Reaching `minLength` comes before all else. */
  #bestCut(from: Place, limit: SpokenOffset): SpokenOffset | undefined {
    const { breaks } = this.#passage.inSpoken;
    const least = leastReach(this.#passage, from, this.#settings);
    let best: number | undefined;
    let bestMerit = 0;
    for (let index = firstAfter(breaks, from.spoken, ({ offset }) => offset); index < breaks.length; index++) {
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
    const { untagged, breaks } = this.#passage;
    const { offset, level } = breaks[index]!;
    if (level === 4) return 30;
    const marks = untagged.folded.slice(offset, textOffset(untagged, this.#cuts[index]!));
    if (marks === "") return level;
    return level + (level > 1 && /[，；：,;:…—]|--|\.\./.test(marks) ? 20 : /[、。！？!?]/.test(marks) ? 10 : 0);
  }

  /** A tag or a spelled-out number is never cut, even if it is longer than a chunk may be. */
  #forcedCut(start: SpokenOffset, limit: SpokenOffset): SpokenOffset {
    const passage = this.#passage;
    const { spoken, untagged } = passage;
    const end = Math.min(limit, spoken.text.length);
    const [first, last] = [textOffset(untagged, start), textOffset(untagged, end)];
    let cut = end;
    if (last > first) {
      const inUntagged = cutWithoutBreak(untagged.text, first, last);
      cut = Math.min(end, Math.max(amongTags(passage, inUntagged), sourceEnd(untagged, inUntagged)));
    }
    while (cut > start && !canCut(spoken, cut)) cut--;
    if (cut > start) return cut;
    cut = start + (spoken.text.codePointAt(start)! > 0xffff ? 2 : 1);
    while (!canCut(spoken, cut)) cut++;
    return cut;
  }
}

export function cutChunks(passage: Passage, settings: Settings): Chunk[] {
  const cutter = new Cutter(passage, settings);
  const chunks: Chunk[] = [];
  let from: Place = { spoken: 0, user: 0 };
  while (from.spoken < passage.spoken.text.length || from.user < passage.spoken.source.length) {
    const to = cutter.endAfter(from);
    chunks.push(sliceChunk(passage, from, to));
    from = to;
  }
  return chunks;
}
