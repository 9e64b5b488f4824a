import type { Level, PerLevel, Predictor, Segmenter } from "@yunlu/core";
import { type Unit, viewOf } from "../text/units.ts";

/** A model, and for one that gives no scores the dictionary that guards against its slips. */
export interface Engine {
  model: Predictor;
  segmenter: Segmenter | undefined;
}

/** How far `pauses` of 1 moves the thresholds of levels 2 and 3, in log odds. */
const THRESHOLD_REACH = 2.5;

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

function levelOf(atLeast: PerLevel, thresholds: PerLevel): Level | 0 {
  return atLeast[2] >= thresholds[2] ? 3 : atLeast[1] >= thresholds[1] ? 2 : atLeast[0] >= thresholds[0] ? 1 : 0;
}

/** The middle of each two-syllable word of the dictionary, which speech does not part. */
function wordMiddles(text: string, segmenter: Segmenter): { offset: number }[] {
  return segmenter
    .segment(text)
    .filter((word) => word.text.length === 2 && word.pos !== "unk")
    .map((word) => ({ offset: word.start + 1 }));
}

/** Sets the level of each unit of one sentence to the model's choice, within the unit's floor and ceiling. */
export function consult({ model, segmenter }: Engine, units: readonly Unit[], pauses: number): void {
  const { text, gaps } = viewOf(units);
  for (const unit of units) {
    unit.level = 0;
    unit.atLeast = unit.predicted = undefined;
  }
  if (model.score) {
    const scores = model.score({ text });
    const [word, phrase, intonation] = scores.thresholds;
    const thresholds = [word, shifted(phrase, pauses), shifted(intonation, pauses)] as const;
    atGaps(gaps, scores.gaps, (index, { atLeast }) => {
      const own = levelOf(atLeast, scores.thresholds);
      units[index]!.atLeast = atLeast;
      // The setting changes which words end in a pause, and never the words.
      units[index]!.level = own && (Math.max(1, levelOf(atLeast, thresholds)) as Level);
    });
  } else {
    atGaps(gaps, model.predict({ text }), (index, found) => {
      units[index]!.predicted = found;
      units[index]!.level = found.level;
    });
    if (segmenter) atGaps(gaps, wordMiddles(text, segmenter), (index) => (units[index]!.level = 0));
  }
  units.forEach((unit, index) => {
    const next = units[index + 1];
    // A break before an erhua 儿 was meant for the end of its syllable.
    if (unit.ceiling === 0 && next?.seen === "儿" && !/[子童女]/.test(units[index + 2]?.seen ?? "")) {
      next.level = Math.max(next.level, unit.level) as Level | 0;
    }
    unit.level = Math.min(Math.max(unit.level, unit.floor), unit.ceiling) as Level | 0;
  });
}
