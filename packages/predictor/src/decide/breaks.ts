import type { Break, Level } from "@yunlu/core";
import type { Unit } from "@yunlu/text";
import type { Settings } from "../settings.ts";
import { chanceAt, type Choice } from "./choice.ts";
import { chooseLevels, type Decider } from "./levels.ts";
import { joinShort, splitLong } from "./lengths.ts";

/** A model sees at most this many units at once, so time is linear and memory flat whatever the model. */
const BLOCK = 256;
/** The last units of a full block lack the context on their right, and are decided again with the next block. */
const MARGIN = 24;
/** An intonation phrase may be this many times as long as a prosodic phrase. */
const BREATH = 2.5;
/** For a model without scores: the syllables that a phrase is held to at `pauses` 1, and grown to at -1. */
const [SHORTEST, LONGEST] = [5, 18];

function fitLengths(choice: Choice, { pauses, longestPhrase }: Settings): void {
  const byLength = choice.atLeast ? 0 : pauses;
  if (byLength < 0) {
    const limit = SHORTEST - byLength * (LONGEST - SHORTEST);
    joinShort(choice, 3, 1.5 * limit);
    joinShort(choice, 2, Math.min(limit, longestPhrase));
  }
  const wanted = byLength > 0 ? LONGEST * (SHORTEST / LONGEST) ** byLength : Infinity;
  splitLong(choice, 2, Math.min(longestPhrase, wanted));
  splitLong(choice, 3, BREATH * Math.max(longestPhrase, LONGEST));
}

/** The chance of a break of the chosen level or higher, if the model gives one. */
function chanceOf(choice: Choice, index: number, level: Level): number | undefined {
  const predicted = choice.predicted?.[index];
  if (!choice.atLeast) return predicted?.level === level ? predicted.probability : undefined;
  // What punctuation or the user demands is certain.
  return level <= choice.units[index]!.floor ? 1 : chanceAt(choice, index, level) || 0;
}

/** JavaScript engines differ in the last bits of exp and log, and the output should not. */
const rounded = (probability: number): number => Math.round(probability * 1e4) / 1e4;

function addBreaks(breaks: Break[], choice: Choice, count: number): void {
  for (let index = 0; index < count; index++) {
    const level = choice.levels[index] as Level | 0;
    if (level === 0) continue;
    const offset = choice.units[index]!.end;
    const probability = chanceOf(choice, index, level);
    const found: Break =
      probability === undefined ? { offset, level } : { offset, level, probability: rounded(probability) };
    if (level === 2 && choice.weak[index]) found.weak = true;
    breaks.push(found);
  }
}

/** How many units of a full block to keep: up to the last of the strongest breaks in its later half. */
function settledCount({ levels }: Choice): number {
  let best = BLOCK / 2;
  for (let index = best; index < BLOCK - MARGIN; index++) if (levels[index]! >= levels[best]!) best = index;
  return best + 1;
}

/** The breaks among some units. Each sentence is decided by itself, so it gets the same breaks wherever it stands. */
export function findBreaks(
  decider: Decider,
  folded: string,
  reader: { next(): Unit | undefined },
  settings: Settings,
): Break[] {
  const breaks: Break[] = [];
  let block: Unit[] = [];
  let guarded: number[] = [];
  for (let unit = reader.next(); unit;) {
    block.push(unit);
    const endsSentence = unit.floor === 4;
    unit = reader.next();
    const ends = endsSentence || !unit;
    if (!ends && block.length < BLOCK) continue;
    const choice = chooseLevels(decider, folded, block, settings.pauses, guarded);
    fitLengths(choice, settings);
    const settled = ends ? block.length : settledCount(choice);
    addBreaks(breaks, choice, settled);
    block = ends ? [] : block.slice(settled);
    guarded = ends ? [] : choice.ceilings.slice(settled);
  }
  return breaks;
}
