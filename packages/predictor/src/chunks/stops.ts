import { hasSpoken } from "@yunlu/core";
import { isOpeningTag, mayYetRunOn, sourceEnd, sourceStart, textOffset, type Unit } from "@yunlu/text";
import { isPlace, type Place } from "../flow/places.ts";
import type { Script } from "../flow/script.ts";
import type { Settings } from "../settings.ts";
import { leastReach } from "./limits.ts";

// Where a stream may end a chunk, and whether later text could still change its mind.

/** How much must follow a digit before a comma or a dot beside it is known to be no part of a number. */
const NUMBER_REACH = 8;

/** Characters past a cut that must have arrived, because a kept word might run across it. */
export const keptReach = ({ keep }: Settings): number => Math.max(0, ...keep.map((list) => list.longestPunctuated));

/** The index of the first unit after `from` that ends a sentence, or with `clauses` a clause, and is not the last; or -1. */
export function firstStop(script: Script, units: readonly Unit[], from: Place, settings: Settings): number {
  const { bare } = script;
  const weakest = settings.clauses ? 2 : 4;
  const start = textOffset(bare, from.said);
  const least = leastReach(script, from, settings);
  return units.findIndex(({ end, floor }, index) => {
    const next = units[index + 1];
    if (!next || end <= start || floor < weakest || sourceEnd(bare, next.start) < least) return false;
    return isPlace(script, sourceEnd(bare, end)) || isPlace(script, sourceEnd(bare, next.start));
  });
}

/** Whether the gap between two units stays what it is, whatever follows. */
export function isSure(script: Script, unit: Unit, next: Unit, settings: Settings): boolean {
  const { source, said, bare, folded } = script;
  if (folded.length < unit.end + keptReach(settings)) return false;
  if (unit.floor === 4 && mayYetRunOn(folded, unit.end, next.start)) return false;
  if (/[\n。、！？]/.test(folded.slice(unit.end, next.start))) return true;
  if (settings.spellOut) {
    const at = sourceStart(said, sourceStart(bare, unit.end));
    const after = source.document.text.slice(at, at + NUMBER_REACH);
    const besideDigit = /[\d０-９]/.test(source.document.text.slice(Math.max(0, at - 1), at + 3));
    if (besideDigit && after.length < NUMBER_REACH && !/[\n。！？]/.test(after)) return false;
  }
  // "2," and "4" may yet become 2,480, and "." and "N" may become .NET.
  const mayJoin = next.kind !== "han" && !/\s/.test(folded.slice(unit.end, next.start));
  if (!mayJoin) return true;
  // What follows "15：59" tells a label from a time.
  const needed = /[:：]/.test(folded[unit.end]!) ? 2 : 1;
  const rest = folded.slice(next.end);
  return rest.length >= needed && /[\s\p{sc=Han}]/u.test(rest);
}

/** The quotes and brackets open after `text`, given those open before it. A new line starts afresh. */
export function stillOpen(before: string, text: string): string {
  let open = before;
  for (const [mark] of text.matchAll(/["\n\p{Ps}\p{Pe}“”‘’]/gu)) {
    if (mark === "\n") open = "";
    else if (mark === '"') open = open.includes(mark) ? open.replace(mark, "") : open + mark;
    else if (mark === "’") open = open.replace(/‘$/, "");
    else open = /[\p{Ps}“‘]/u.test(mark) ? (open + mark).slice(-8) : open.replace(/[^"](?="?$)/, "");
  }
  return open;
}

/** Whether the text so far ends a sentence that nothing can be added to, so that waiting would only delay it. */
export function isClosed(script: Script, from: Place, open: string, settings: Settings): boolean {
  const { said, tags, bare, folded } = script;
  const endsLine = folded.endsWith("\n");
  if ((!endsLine && !folded.endsWith("。")) || keptReach(settings) > 0) return false;
  const text = bare.text.slice(textOffset(bare, from.said));
  if (!hasSpoken(text) || leastReach(script, from, settings) > said.text.length) return false;
  const tag = tags.at(-1);
  if (tag && isOpeningTag(said.text.slice(tag.start, tag.end))) {
    // An element that opens after the sentence belongs to the next; one that holds it is soon to close.
    if (tag.end === said.text.length || (!tag.markup && !endsLine)) return false;
  }
  return endsLine || (!settings.marks && stillOpen(open, text) === "");
}
