import type { Break } from "@yunlu/core";
import type { Settings } from "../settings.ts";
import { fold } from "../text/fold.ts";
import { type FixedMark, scanUnits, type Unit } from "../text/units.ts";
import { consult, type Engine } from "./consult.ts";
import { joinShort, splitLong } from "./lengths.ts";

/** A model sees at most this many units at once, so time is linear and memory flat whatever the model. */
const BLOCK = 256;
/** The last units of a full block lack the context on their right, and are decided again with the next block. */
const MARGIN = 24;
/** An intonation phrase may be this many times as long as a prosodic phrase. */
const BREATH = 2.5;
/** For a model without scores: the syllables that a phrase is held to at `pauses` 1, and grown to at -1. */
const [SHORTEST, LONGEST] = [5, 18];

function decide(engine: Engine, units: readonly Unit[], { pauses, longestPhrase }: Settings): void {
  consult(engine, units, pauses);
  const byLength = engine.model.score ? 0 : pauses;
  if (byLength < 0) {
    const limit = SHORTEST - byLength * (LONGEST - SHORTEST);
    joinShort(units, 3, 1.5 * limit);
    joinShort(units, 2, Math.min(limit, longestPhrase));
  }
  const wanted = byLength > 0 ? LONGEST * (SHORTEST / LONGEST) ** byLength : Infinity;
  splitLong(units, 2, Math.min(longestPhrase, wanted));
  splitLong(units, 3, BREATH * Math.max(longestPhrase, LONGEST));
}

/** The chance of a break of the unit's level or higher, if the model gives one. */
function chanceOf({ level, floor, atLeast, predicted }: Unit, scored: boolean): number | undefined {
  if (!scored) return predicted?.level === level ? predicted.probability : undefined;
  // What punctuation or the user demands is certain.
  return level <= floor ? 1 : (atLeast?.[level - 1] ?? 0);
}

/** JavaScript engines differ in the last bits of exp and log, and the output should not. */
const rounded = (probability: number): number => Math.round(probability * 1e4) / 1e4;

/** How many units of a full block to keep: up to the last of the strongest breaks in its later half. */
function settledCount(units: readonly Unit[]): number {
  let best = BLOCK / 2;
  for (let index = best; index < BLOCK - MARGIN; index++) if (units[index]!.level >= units[best]!.level) best = index;
  return best + 1;
}

/** The breaks of any text. Each sentence is decided by itself, so it gets the same breaks wherever it stands. */
export function findBreaks(engine: Engine, text: string, fixed: readonly FixedMark[], settings: Settings): Break[] {
  const scored = engine.model.score !== undefined;
  const breaks: Break[] = [];
  const block: Unit[] = [];
  for (const unit of scanUnits(fold(text), { keep: settings.keep, fixed })) {
    block.push(unit);
    if (unit.floor < 4 && block.length < BLOCK) continue;
    decide(engine, block, settings);
    for (const settled of block.splice(0, unit.floor === 4 ? block.length : settledCount(block))) {
      const { end: offset, level } = settled;
      if (level === 0) continue;
      const probability = chanceOf(settled, scored);
      breaks.push(probability === undefined ? { offset, level } : { offset, level, probability: rounded(probability) });
    }
  }
  return breaks;
}
