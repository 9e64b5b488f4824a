import type { Break, PerLevel, Predictor } from "@yunlu/core";
import { seenOf, type Unit, viewOf } from "@yunlu/text";
import { chanceAt, type Choice } from "./choice.ts";

/** The gaps of a text that lie inside words, with the strongest break that each may hold. */
export type Guard = (text: string) => { offset: number; ceiling: 0 | 1 }[];

/** A model, and a guard against its slips if it needs one. */
export interface Decider {
  model: Predictor;
  guard?: Guard | undefined;
}

/** How far `pauses` of 1 moves the thresholds of levels 2 and 3, in log odds. */
const THRESHOLD_REACH = 2.5;
/** A model may part a word of the guard's only if it is this sure: the segmenter errs too. */
const SURE = 0.9;

export const hasScores = (model: Predictor): boolean => (model.scoreFlat ?? model.score) !== undefined;

function shifted(threshold: number, pauses: number): number {
  if (pauses === 0) return threshold;
  return threshold / (threshold + (1 - threshold) * Math.exp(THRESHOLD_REACH * pauses));
}

/** Calls `visit` for each item that stands at a unit's gap; both lists ascend. Items inside a stand-in are passed over. */
function atGaps<T extends { offset: number }>(
  gaps: readonly number[],
  items: readonly T[],
  visit: (index: number, item: T) => void,
): void {
  let index = 0;
  for (const item of items) {
    while (index < gaps.length && gaps[index]! < item.offset) index++;
    if (gaps[index] === item.offset) visit(index, item);
  }
}

function scoresOf(model: Predictor, text: string): { atLeast: ArrayLike<number>; thresholds: PerLevel } {
  if (model.scoreFlat) return model.scoreFlat(text);
  const { gaps, thresholds } = model.score!({ text });
  const atLeast = new Float64Array(3 * (text.length + 1)).fill(NaN);
  for (const gap of gaps) if (gap.offset <= text.length) atLeast.set(gap.atLeast, 3 * gap.offset);
  return { atLeast, thresholds };
}

function levelsOf(atLeast: ArrayLike<number>, gaps: readonly number[], thresholds: PerLevel, pauses: number): number[] {
  const [word, phrase, intonation] = thresholds;
  const movedPhrase = shifted(phrase, pauses);
  const movedIntonation = shifted(intonation, pauses);
  return gaps.map((gap) => {
    if (gap < 0) return 0;
    const second = atLeast[3 * gap + 1]!;
    const third = atLeast[3 * gap + 2]!;
    // The setting changes which words end in a pause, and never the words.
    if (!(atLeast[3 * gap]! >= word || second >= phrase || third >= intonation)) return 0;
    return third >= movedIntonation ? 3 : second >= movedPhrase ? 2 : 1;
  });
}

function ask(model: Predictor, folded: string, units: readonly Unit[], pauses: number): [Choice, seen: string] {
  const { text, gaps } = viewOf(folded, units);
  const ceilings = units.map((unit): number => unit.ceiling);
  if (hasScores(model)) {
    const { atLeast, thresholds } = scoresOf(model, text);
    const levels = levelsOf(atLeast, gaps, thresholds, pauses);
    return [{ folded, units, levels, ceilings, gaps, atLeast, predicted: undefined }, text];
  }
  const predicted = gaps.map((): Break | undefined => undefined);
  atGaps(gaps, model.predict({ text }), (index, found) => (predicted[index] = found));
  const levels = predicted.map((found): number => found?.level ?? 0);
  return [{ folded, units, levels, ceilings, gaps, atLeast: undefined, predicted }, text];
}

/** A break before an erhua 儿 was meant for the end of its syllable, and one after 这 in 这本 for the start of the pair. */
function rehome({ folded, units, levels, ceilings }: Choice): void {
  for (let index = 0; index < units.length; index++) {
    if (ceilings[index]! > 0 || levels[index] === 0) continue;
    const seen = (distance: number): string => seenOf(folded, units[index + distance]);
    if (seen(1) === "儿" && !/[子童女]/.test(seen(2))) levels[index + 1] ||= levels[index]!;
    // The determiner stays with a lone syllable before it, as in 把这本.
    else if (/[这那哪每]/.test(seen(0)) && levels[index - 2] === 0) levels[index - 1] ||= 1;
  }
}

function guardWords(choice: Choice, insideWords: ReturnType<Guard>): void {
  const { units, ceilings, gaps } = choice;
  atGaps(gaps, insideWords, (index, { ceiling }) => {
    const overruled = ceiling === 0 && chanceAt(choice, index, 1) >= SURE;
    if (units[index]!.floor === 0 && !overruled && ceiling < ceilings[index]!) ceilings[index] = ceiling;
  });
}

/**
 * The model's choice for the units of one sentence, within what the text allows. `guarded` has the ceilings that an
 * earlier choice found for the first of them.
 */
export function consult(
  { model, guard }: Decider,
  folded: string,
  units: readonly Unit[],
  pauses: number,
  guarded: readonly number[],
): Choice {
  const [choice, seen] = ask(model, folded, units, pauses);
  const { levels, ceilings } = choice;
  for (let index = 0; index < guarded.length; index++) ceilings[index] = guarded[index]!;
  rehome(choice);
  if (guard) guardWords(choice, guard(seen));
  for (let index = 0; index < units.length; index++) {
    const { kind, marks, floor } = units[index]!;
    let level = levels[index]!;
    // Only punctuation or the need for breath makes a long pause beside a number or a foreign word.
    if (level > 2 && marks === "" && (kind !== "han" || (units[index + 1]?.kind ?? "han") !== "han")) level = 2;
    levels[index] = Math.min(Math.max(level, floor), ceilings[index]!);
  }
  return choice;
}
