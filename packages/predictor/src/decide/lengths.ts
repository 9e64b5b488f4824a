import type { Level } from "@yunlu/core";
import type { Unit } from "../text/units.ts";

/** A split is sought among this many syllables, which keeps the work linear. */
const WINDOW = 36;
const OPENS_PHRASE =
  /^(?:然后|但是|可是|不过|而且|并且|所以|因为|因此|如果|虽然|于是|或者|以及|最后|接着|同时|[而并却把被对从向让再就才在和与或])/;
const CLOSES_PHRASE = /(?:[以之]?[后前]|时候?|的话|[了吧吗呢啊呀中里上下])$/;
const LEANS_BACK = /^[的地得了着过们吧吗呢啊呀]/;

/** totals[i] is the number of syllables before units[i]. */
function runningTotals(units: readonly Unit[]): number[] {
  const totals = [0];
  for (const unit of units) totals.push(totals.at(-1)! + unit.syllables);
  return totals;
}

/** How well a pause fits after units[index], by the model's scores or else by the words on either side. */
function fitness(units: readonly Unit[], index: number, level: 2 | 3): number {
  const unit = units[index]!;
  // An existing break, and then punctuation, outweigh any other evidence.
  const standing = 20 * unit.level + (unit.marks ? 4 : 0);
  if (unit.atLeast) return standing + Math.log(unit.atLeast[level - 1]! + 1e-4);
  const before = (units[index - 1]?.seen ?? "") + unit.seen;
  const after = units[index + 1]!.seen + (units[index + 2]?.seen ?? "");
  return (
    standing +
    2 * Number(OPENS_PHRASE.test(after)) +
    Number(CLOSES_PHRASE.test(before)) -
    4 * Number(LEANS_BACK.test(after))
  );
}

/** The best gap for a new break in the stretch from units[first] to units[last], or -1 if none allows it. */
function bestSplit(units: readonly Unit[], totals: number[], first: number, last: number, level: 2 | 3): number {
  const span = Math.min(totals[last + 1]! - totals[first]!, WINDOW * (level - 1));
  let best = -1;
  let bestScore = -Infinity;
  for (let index = first; index < last; index++) {
    const share = (totals[index + 1]! - totals[first]!) / span;
    if (share > 1 && best >= 0) break;
    if (units[index]!.ceiling < level) continue;
    const score = fitness(units, index, level) - 16 * Math.min(share - 0.5, 0.5) ** 2;
    if (score > bestScore) [best, bestScore] = [index, score];
  }
  return best;
}

/** Raises breaks to `level` until no stretch between such breaks has more than `limit` syllables, where gaps allow. */
export function splitLong(units: readonly Unit[], level: 2 | 3, limit: number): void {
  const totals = runningTotals(units);
  if (totals.at(-1)! <= limit) return;
  let first = 0;
  while (first < units.length) {
    let last = first;
    while (last < units.length - 1 && units[last]!.level < level) last++;
    const split = totals[last + 1]! - totals[first]! > limit ? bestSplit(units, totals, first, last, level) : -1;
    if (split >= 0) units[split]!.level = level;
    else first = last + 1;
  }
}

/** Lowers by one each break of `level` that parts two stretches of at most `limit` syllables together. */
export function joinShort(units: readonly Unit[], level: 2 | 3, limit: number): void {
  const totals = runningTotals(units);
  const ends = units.flatMap((unit, index) => (unit.level >= level || index === units.length - 1 ? [index] : []));
  let start = 0;
  for (const [order, end] of ends.slice(0, -1).entries()) {
    const unit = units[end]!;
    const joined = totals[ends[order + 1]! + 1]! - start;
    if (unit.level === level && unit.floor < level && joined <= limit) unit.level = (level - 1) as Level;
    else start = totals[end + 1]!;
  }
}
