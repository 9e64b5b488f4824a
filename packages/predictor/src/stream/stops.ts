import { hasHan, hasSpoken } from "@yunlu/core";
import { isOpeningTag, mayYetRunOn, sourceEnd, sourceStart, textOffset, type Unit } from "@yunlu/text";
import { LOOK_AHEAD } from "../chunks/cut.ts";
import { leastReach, lengthLimit } from "../chunks/limits.ts";
import { canCut } from "../results/places.ts";
import type { Settings } from "../settings.ts";
import { stillOpen } from "./emitted.ts";
import type { Window } from "./window.ts";

// Where a stream may end a chunk, and whether later text could still change that.

/** How much must follow a digit before a comma or a dot beside it is known to be no part of a number. */
const NUMBER_REACH = 8;
/** Tags say nothing, but a chunk waits for no more of them than this. */
const MOST_TAGS = 1024;

/** Characters past a cut that must have arrived, because a kept word might run across it. */
const keptReach = ({ keep }: Settings): number => Math.max(0, ...keep.map((list) => list.longestPunctuated));

export const lookAhead = (settings: Settings): number => Math.max(LOOK_AHEAD, keptReach(settings));

/** The index of the first new unit that ends a sentence, or with `clauses` a clause, and is not the last; or -1. */
export function firstStop({ texts, from }: Window, units: readonly Unit[], settings: Settings): number {
  const { spoken, untagged } = texts;
  const weakest = settings.clauses ? 2 : 4;
  const start = textOffset(untagged, from.spoken);
  const least = leastReach(texts, from, settings);
  return units.findIndex(({ end, floor }, index) => {
    const next = units[index + 1];
    if (!next || end <= start || floor < weakest || sourceEnd(untagged, next.start) < least) return false;
    return canCut(spoken, sourceEnd(untagged, end)) || canCut(spoken, sourceEnd(untagged, next.start));
  });
}

/** Whether the gap between two units stays what it is, whatever follows. */
export function isSure(window: Window, unit: Unit, next: Unit, settings: Settings): boolean {
  const { untagged } = window.texts;
  const { folded } = untagged;
  if (folded.length < unit.end + keptReach(settings)) return false;
  if (unit.floor === 4 && mayYetRunOn(folded, unit.end, next.start)) return false;
  if (/[\n。、！？]/.test(folded.slice(unit.end, next.start))) return true;
  if (settings.spellOut) {
    const [before, after] = window.writtenAround(sourceStart(untagged, unit.end), NUMBER_REACH);
    const besideDigit = /[\d０-９]/.test(before + after.slice(0, 3));
    if (besideDigit && after.length < NUMBER_REACH && !/[\n。！？]/.test(after)) return false;
  }
  // "2," and "4" may yet become 2,480, and "." and "N" may become .NET.
  const mayJoin = next.kind !== "han" && !/\s/.test(folded.slice(unit.end, next.start));
  if (!mayJoin) return true;
  // What follows "15：59" tells a label from a time.
  const needed = /[:：]/.test(folded[unit.end]!) ? 2 : 1;
  const rest = folded.slice(next.end);
  return rest.length >= needed && (/\s/.test(rest) || hasHan(rest));
}

/** Whether a window reaches far enough past the longest chunk. */
export function isFull(window: Window, settings: Settings): boolean {
  const { texts, from } = window;
  const { spoken, untagged } = texts;
  if (window.contentLength() - from.user >= settings.maxLength + lookAhead(settings) + MOST_TAGS) return true;
  const limit = lengthLimit(spoken, from, settings);
  if (limit >= spoken.text.length) return false;
  return untagged.text.length - textOffset(untagged, window.pastNumber(limit)) >= lookAhead(settings);
}

/** Whether the text so far ends a sentence that nothing can be added to, so that waiting would only delay it. */
export function isClosed({ texts, from }: Window, open: string, settings: Settings): boolean {
  const { spoken, untagged } = texts;
  const endsLine = untagged.folded.endsWith("\n");
  if ((!endsLine && !untagged.folded.endsWith("。")) || keptReach(settings) > 0) return false;
  const text = untagged.text.slice(textOffset(untagged, from.spoken));
  if (!hasSpoken(text) || leastReach(texts, from, settings) > spoken.text.length) return false;
  const tag = spoken.tags.at(-1);
  if (tag && isOpeningTag(spoken.text.slice(tag.start, tag.end))) {
    // An element that opens after the sentence belongs to the next; one that holds it is soon to close.
    if (tag.end === spoken.text.length || (!tag.markup && !endsLine)) return false;
  }
  return endsLine || (!settings.marks && stillOpen(open, text) === "");
}
