import { seenOf, type Unit } from "@yunlu/text";
import { chanceAt, type Choice } from "./choice.ts";

/** A split is sought among this many syllables, which keeps the work linear. */
const WINDOW = 36;

const words = (...lists: string[]): string => `(?:${lists.join(" ").replaceAll(" ", "|")})`;
const OPENS_PHRASE = new RegExp(
  `^${words(
    "然后 但是 可是 不过 而且 并且 所以 因为 因此 如果 虽然 于是 或者 以及 最后 接着 同时",
    "而 并 却 把 被 对 从 向 让 再 就 才 在 和 与 或",
  )}`,
);
const CLOSES_PHRASE = new RegExp(`${words("后 前 时 时候 的话 了 吧 吗 呢 啊 呀 中 里 上 下")}$`);
const LEANS_BACK = /^[的地得了着过们吧吗呢啊呀]/;

/** totals[i] is the number of syllables before units[i]. */
function runningTotals(units: readonly Unit[]): number[] {
  const totals = [0];
  for (const unit of units) totals.push(totals.at(-1)! + unit.syllables);
  return totals;
}

/** How well a pause fits after a unit, by the model's scores or else by the words on either side. */
function fitness(choice: Choice, index: number, level: 2 | 3): number {
  const { folded, units, levels } = choice;
  // An existing break, and then punctuation, outweigh any other evidence.
  const standing = 20 * levels[index]! + (units[index]!.marks ? 4 : 0);
  const chance = chanceAt(choice, index, level);
  if (!Number.isNaN(chance)) return standing + Math.log(chance + 1e-4);
  const seen = (distance: number): string => seenOf(folded, units[index + distance]);
  const [before, after] = [seen(-1) + seen(0), seen(1) + seen(2)];
  return (
    standing +
    2 * Number(OPENS_PHRASE.test(after)) +
    Number(CLOSES_PHRASE.test(before)) -
    4 * Number(LEANS_BACK.test(after))
  );
}

/** The best gap for a new break in the stretch from units[first] to units[last], or -1 if none allows it. */
function bestSplit(choice: Choice, totals: number[], first: number, last: number, level: 2 | 3): number {
  const span = Math.min(totals[last + 1]! - totals[first]!, WINDOW * (level - 1));
  let best = -1;
  let bestScore = -Infinity;
  for (let index = first; index < last; index++) {
    const share = (totals[index + 1]! - totals[first]!) / span;
    if (share > 1 && best >= 0) break;
    if (choice.ceilings[index]! < level) continue;
    const score = fitness(choice, index, level) - 16 * Math.min(share - 0.5, 0.5) ** 2;
    if (score > bestScore) [best, bestScore] = [index, score];
  }
  return best;
}

function hasLongStretch({ units, levels }: Choice, level: number, limit: number): boolean {
  for (let index = 0, length = 0; index < units.length; index++) {
    length += units[index]!.syllables;
    if (length > limit) return true;
    if (levels[index]! >= level) length = 0;
  }
  return false;
}

/** Raises breaks to `level` until no stretch between such breaks has more than `limit` syllables, where gaps allow. */
export function splitLong(choice: Choice, level: 2 | 3, limit: number): void {
  if (!hasLongStretch(choice, level, limit)) return;
  const { units, levels } = choice;
  const totals = runningTotals(units);
  let first = 0;
  while (first < units.length) {
    let last = first;
    while (last < units.length - 1 && levels[last]! < level) last++;
    const split = totals[last + 1]! - totals[first]! > limit ? bestSplit(choice, totals, first, last, level) : -1;
    if (split >= 0) levels[split] = level;
    else first = last + 1;
  }
}

/** Lowers by one each break of `level` that parts two stretches of at most `limit` syllables together. */
export function joinShort({ units, levels }: Choice, level: 2 | 3, limit: number): void {
  const totals = runningTotals(units);
  const ends = levels.flatMap((own, index) => (own >= level || index === units.length - 1 ? [index] : []));
  let start = 0;
  for (const [order, end] of ends.slice(0, -1).entries()) {
    const joined = totals[ends[order + 1]! + 1]! - start;
    if (levels[end] === level && units[end]!.floor < level && joined <= limit) levels[end] = level - 1;
    else start = totals[end + 1]!;
  }
}
