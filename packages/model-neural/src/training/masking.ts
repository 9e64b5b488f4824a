import type { Random } from "@yunlu/core";
import { FIELD, FIELDS, type Units } from "../units.ts";
import type { Example, Targets } from "./backward.ts";

/** The chance that a word is hidden whole, and that a word or a pair loses only its own embedding. */
export interface Masking {
  whole: number;
  embedding: number;
}

/** Makes parts of `units` unknown, in place. `hidden` hears of each character that is hidden. */
export function mask(
  units: Units,
  rates: Masking,
  random: Random,
  hidden?: (unit: number, character: number) => void,
): void {
  let draw = 1;
  for (let at = 0; at < units.length; at += FIELDS) {
    const startsWord = (units[at + FIELD.place]! & 3) < 2;
    if (startsWord) draw = random();
    if (draw < rates.whole + rates.embedding) units[at + FIELD.word] = 0;
    if (draw < rates.whole) {
      hidden?.(at / FIELDS, units[at + FIELD.character]!);
      units[at + FIELD.character] = units[at + FIELD.tag] = units[at + FIELD.pair] = 0;
      if (at) units[at - FIELDS + FIELD.pair] = 0;
    } else if (random() < rates.embedding) units[at + FIELD.pair] = 0;
  }
}

export function maskedExample(original: Units, targets: Targets, masking: Masking, random: Random): Example {
  const units = original.slice();
  mask(units, masking, random);
  return { units, targets: [targets] };
}
