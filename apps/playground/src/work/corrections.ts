import type { Break, Level } from "@yunlu/core";

/** The levels that the user chose in one line, by offset; 0 removes a break. */
export type LineCorrections = ReadonlyMap<number, Level | 0>;

/** By the text of the line, so that corrections follow a line that moves and return with one that is pasted back. */
export type ByLine<Value> = ReadonlyMap<string, ReadonlyMap<number, Value>>;

/** All that the user has corrected. Each offset is the end of a character in a line of what is said. */
export interface Edits {
  corrections: ByLine<Level | 0>;
  readings: ByLine<string>;
}

/** Sets one gap or reading, or with `undefined` hands it back to the model. */
export function correct<Value>(
  all: ByLine<Value>,
  line: string,
  offset: number,
  value: Value | undefined,
): ByLine<Value> {
  const own = new Map(all.get(line));
  if (value === undefined) own.delete(offset);
  else own.set(offset, value);
  const next = new Map(all).set(line, own);
  if (own.size === 0) next.delete(line);
  return next;
}

/** The model's breaks with the user's in their place. The last break stays, because a line always ends in #4. */
export function applyCorrections(breaks: readonly Break[], corrections?: LineCorrections): readonly Break[] {
  if (!corrections) return breaks;
  const end = breaks.at(-1)?.offset ?? 0;
  const byOffset = new Map(breaks.map((found) => [found.offset, found]));
  for (const [offset, level] of corrections) {
    if (offset >= end) continue;
    if (level) byOffset.set(offset, { offset, level });
    else byOffset.delete(offset);
  }
  return [...byOffset.values()].sort((a, b) => a.offset - b.offset);
}

/** One edit as a replacement: `start` to `end` of the old text became `inserted` units. */
function findEdit(before: string, after: string): { start: number; end: number; inserted: number } {
  const shortest = Math.min(before.length, after.length);
  let start = 0;
  while (start < shortest && before[start] === after[start]) start++;
  let kept = 0;
  while (kept < shortest - start && before.at(-1 - kept) === after.at(-1 - kept)) kept++;
  return { start, end: before.length - kept, inserted: after.length - kept - start };
}

/** The lines that `from` to `to` touches, each with its offset in the text. */
function linesAround(text: string, from: number, to: number): { line: string; at: number }[] {
  const first = from === 0 ? 0 : text.lastIndexOf("\n", from - 1) + 1;
  const last = text.indexOf("\n", to);
  const matches = text.slice(first, last < 0 ? undefined : last).matchAll(/[^\n]+/g);
  return Array.from(matches, (match) => ({ line: match[0], at: first + match.index }));
}

/**
 * Moves the corrections of edited lines along with the characters that they follow. A line that loses any of its
 * corrections also keeps them under its old text, so that undoing the edit brings them back.
 */
export function followEdit<Value>(all: ByLine<Value>, before: string, after: string): ByLine<Value> {
  const { start, end, inserted } = findEdit(before, after);
  const targets = linesAround(after, start, start + inserted);
  const next = new Map(all);
  for (const { line, at } of linesAround(before, start, end)) {
    const own = all.get(line);
    // What is left of a line that was mostly overwritten matches by chance.
    const overwritten = inserted > 0 && Math.min(end, at + line.length) - Math.max(start, at) > line.length / 2;
    if (!own || overwritten) continue;
    let moved = 0;
    for (const [offset, value] of own) {
      const old = at + offset;
      if (old > start && old <= end) continue;
      const place = old <= start ? old : old + inserted - (end - start);
      const target = targets.find((found) => found.at < place && place <= found.at + found.line.length);
      if (!target) continue;
      next.set(target.line, new Map(next.get(target.line)).set(place - target.at, value));
      moved++;
    }
    if (moved === own.size && !after.split("\n").includes(line)) next.delete(line);
  }
  return next;
}

/** The same for lines that were each rewritten in place, as when their numbers are spelled out. */
export function followLines<Value>(
  all: ByLine<Value>,
  before: readonly string[],
  after: readonly string[],
): ByLine<Value> {
  return before.reduce(
    (moved, line, index) => (all.has(line) && line !== after[index] ? followEdit(moved, line, after[index]!) : moved),
    all,
  );
}
