import type { Spoken } from "../marked.ts";
import type { Alphabet } from "./alphabets.ts";
import { type KokoroOptions, kokoroUnits, type Unit } from "./units.ts";

/** The model takes 512 tokens, two of which are padding, and both of its runtimes cut off the rest. */
const MOST_SYMBOLS = 510;

/** Every symbol is one UTF-16 unit, so the string's length is its number of tokens. */
export const joinUnits = (units: readonly Unit[]): string =>
  units.map(({ phonemes, separator }, at) => (at < units.length - 1 ? phonemes + separator : phonemes)).join("");

/** Cuts units into runs that fit the model with `spare` symbols left, each at the last of its strongest breaks. */
export function fitUnits(units: readonly Unit[], spare = 0): Unit[][] {
  const runs: Unit[][] = [];
  for (let start = 0; start < units.length; start += runs.at(-1)!.length) {
    let [end, length, cut, strongest] = [start, spare, start + 1, -1];
    for (let unit; (unit = units[end]) && length + unit.phonemes.length <= MOST_SYMBOLS; end++) {
      length += unit.phonemes.length + unit.separator.length;
      // Punctuation outranks any break without it, and the end of a foreign word outranks the inside of a word.
      const strength = (unit.pauses ? 4 : 0) + unit.level + (unit.separator ? 0.5 : 0);
      if (strength >= strongest) [cut, strongest] = [end + 1, strength];
    }
    runs.push(units.slice(start, end === units.length ? end : cut));
  }
  return runs;
}

/** One line for each line of the spoken text, or several where one would not fit the model. */
export function formatKokoro(spoken: Spoken, alphabet: Alphabet, options: KokoroOptions): string {
  const lines = spoken.text.split("\n").map((): Unit[] => []);
  for (const unit of kokoroUnits(spoken, alphabet, options).units) lines[unit.line]!.push(unit);
  return lines.map((units) => fitUnits(units).map(joinUnits).join("\n")).join("\n");
}
