import type { Level, PerLevel, Predictor, Segmenter } from "@yunlu/core";
import { TAGS } from "@yunlu/lexical";
import { type Unit, viewOf } from "../text/units.ts";

/** A model, and the dictionary that guards against its slips. */
export interface Engine {
  model: Predictor;
  segmenter: Segmenter;
}

/** How far `pauses` of 1 moves the thresholds of levels 2 and 3, in log odds. */
const THRESHOLD_REACH = 2.5;

/** A model may part a word of the dictionary only if it is this sure: the segmenter errs too. */
const SURE = 0.9;
/** People and places. */
const NAME_TAG = /^n[rs]/;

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

/** The gaps inside words of the dictionary that speech does not part: no break in two syllables, no pause in a name. */
function insideWords(text: string, segmenter: Segmenter): { offset: number; ceiling: 0 | 1 }[] {
  const gaps: { offset: number; ceiling: 0 | 1 }[] = [];
  for (const { text: word, start, pos } of segmenter.segment(text)) {
    if (word.length === 2 && pos !== TAGS.unknown) gaps.push({ offset: start + 1, ceiling: 0 });
    else if (NAME_TAG.test(pos)) for (let at = 1; at < word.length; at++) gaps.push({ offset: start + at, ceiling: 1 });
  }
  return gaps;
}

/** A break before an erhua 儿 was meant for the end of its syllable, and one after 这 in 这本 for the start of the pair. */
function rehome(units: readonly Unit[]): void {
  units.forEach(({ seen, level, ceiling }, index) => {
    if (ceiling > 0 || level === 0) return;
    const [before, after] = [units[index - 1], units[index + 1]];
    if (after?.seen === "儿" && !/[子童女]/.test(units[index + 2]?.seen ?? "")) after.level ||= level;
    // The determiner stays with a lone syllable before it, as in 把这本.
    else if (before && /[这那哪每]/.test(seen) && units[index - 2]?.level === 0) before.level ||= 1;
  });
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
  }
  rehome(units);
  atGaps(gaps, insideWords(text, segmenter), (index, { ceiling }) => {
    const unit = units[index]!;
    const overruled = ceiling === 0 && (unit.atLeast?.[0] ?? 0) >= SURE;
    if (unit.floor === 0 && !overruled && ceiling < unit.ceiling) unit.ceiling = ceiling;
  });
  units.forEach((unit, index) => {
    // Only punctuation or the need for breath makes a long pause beside a number or a foreign word.
    const foreign = unit.marks === "" && (unit.kind !== "han" || (units[index + 1]?.kind ?? "han") !== "han");
    const chosen = foreign ? Math.min(unit.level, 2) : unit.level;
    unit.level = Math.min(Math.max(chosen, unit.floor), unit.ceiling) as Level | 0;
  });
}
