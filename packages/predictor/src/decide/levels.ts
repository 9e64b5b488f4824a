import type { Break, PerLevel, Predictor } from "@yunlu/core";
import { type Unit, viewOf } from "@yunlu/text";
import { atGaps, type Choice } from "./choice.ts";
import { placePauses, THRESHOLD_REACH } from "./phrasing.ts";

/** Mends a choice, given the text that the model saw. */
export type Guard = (choice: Choice, seen: string) => void;

/** A model, and a guard against its slips if it needs one. */
export interface Decider {
  model: Predictor;
  guard?: Guard | undefined;
}

const hasScores = (model: Predictor): boolean => (model.scoreFlat ?? model.score) !== undefined;

function shifted(threshold: number, pauses: number): number {
  if (pauses === 0) return threshold;
  return threshold / (threshold + (1 - threshold) * Math.exp(THRESHOLD_REACH * pauses));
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

function scoreGaps(
  model: Predictor,
  folded: string,
  units: readonly Unit[],
  pauses: number,
): [Choice, seen: string, PerLevel?] {
  const { text, gaps } = viewOf(folded, units);
  const ceilings = units.map((unit): number => unit.ceiling);
  if (hasScores(model)) {
    const { atLeast, thresholds } = scoresOf(model, text);
    const levels = levelsOf(atLeast, gaps, thresholds, pauses);
    return [{ folded, units, levels, ceilings, weak: [], gaps, atLeast, predicted: undefined }, text, thresholds];
  }
  const predicted = gaps.map((): Break | undefined => undefined);
  atGaps(gaps, model.predict({ text }), (index, found) => (predicted[index] = found));
  const levels = predicted.map((found): number => found?.level ?? 0);
  return [{ folded, units, levels, ceilings, weak: [], gaps, atLeast: undefined, predicted }, text];
}

/**
 * The model's choice for the units of one sentence, within what the text allows. `guarded` has the ceilings that an
 * earlier choice found for the first of them.
 */
export function chooseLevels(
  { model, guard }: Decider,
  folded: string,
  units: readonly Unit[],
  pauses: number,
  guarded: readonly number[],
): Choice {
  const [choice, seen, thresholds] = scoreGaps(model, folded, units, pauses);
  const { levels, ceilings } = choice;
  for (let index = 0; index < guarded.length; index++) ceilings[index] = guarded[index]!;
  guard?.(choice, seen);
  for (let index = 0; index < units.length; index++) {
    const { kind, marks, floor } = units[index]!;
    let level = levels[index]!;
    // Only punctuation or the need for breath makes a long pause beside a number or a foreign word.
    if (level > 2 && marks === "" && (kind !== "han" || (units[index + 1]?.kind ?? "han") !== "han")) level = 2;
    levels[index] = Math.min(Math.max(level, floor), ceilings[index]!);
  }
  if (thresholds) placePauses(choice, thresholds, pauses, model.commaMargin);
  return choice;
}
