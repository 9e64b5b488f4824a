// Decides the pauses of a sentence together, for a model that gives chances. A threshold at each gap would put two pauses
// side by side where the model cannot choose between them, and none in a long clause where it is sure of no one place.
import { COMMA_MARGIN, type PerLevel } from "@yunlu/core";
import type { Unit } from "@yunlu/text";
import { bestCuts, type Cut, type Lengths } from "./best-cuts.ts";
import { chanceAt, type Choice } from "./choice.ts";

/** How far `pauses` of 1 moves the thresholds of levels 2 and 3, in log odds. */
export const THRESHOLD_REACH = 2.5;

/** A kind of pause. Its gain at a gap is `by2` × margin of #2 + `by3` × margin of #3 - `bar`, all in log odds. */
interface Rule extends Lengths {
  by2: number;
  by3: number;
  bar: number;
  /** No length makes up for a gain under this: a wrong pause is worse than a missing one. */
  least: number;
}

// The chance of #2 says best where a pause is safe, and that of #3 where one is wanted.
// prettier-ignore
const RULES = {
  phrase:       { by2: 1,   by3: 0,   bar: 0,   least: -3,   shortest: 0, perMissing: 0,   longest: 12, perExtra: 0.1 },
  /** A #3 in a clause that needs no breath. Its bar is the model's `commaMargin`. */
  comma:        { by2: 0,   by3: 1,   bar: 0,   least: 0,    shortest: 4, perMissing: 0.4, longest: 0,  perExtra: 0 },
  breath:       { by2: 2,   by3: 0.4, bar: 7.6, least: -4.1, shortest: 5, perMissing: 0.8, longest: 15, perExtra: 0.8 },
  /** A #3 in text without punctuation, which mostly stands for a comma that was left out. */
  missingComma: { by2: 0,   by3: 1,   bar: 0,   least: -2,   shortest: 0, perMissing: 0,   longest: 18, perExtra: 0.2 },
  /** A #2 at which an engine is sent a silence. */
  silence:      { by2: 0.7, by3: 0.4, bar: 1.9, least: -1.5, shortest: 5, perMissing: 1.5, longest: 9,  perExtra: 0.25 },
} satisfies Record<string, Rule>;

/** A clause of this many syllables needs a breath. */
const LONG_CLAUSE = 18;

const logOdds = (chance: number): number => Math.log((chance + 1e-4) / (1 - chance + 1e-4));

const isPunctuated = ({ floor, marks }: Unit): boolean => floor >= 2 && marks !== "";

/** One pass over a sentence. The gaps are named by the index of the unit before them. */
interface Pass {
  /** The pauses that there are already, which cut the sentence into stretches. */
  isPause(index: number): boolean;
  isCandidate(index: number): boolean;
  ruleFor(syllables: number): Rule;
  take(index: number): void;
}

/** `bars` has the log odds of the thresholds of levels 2 and 3. */
function run(choice: Choice, bars: readonly [number, number], { isPause, isCandidate, ruleFor, take }: Pass): void {
  const { units } = choice;
  for (let first = 0, last = 0, length = 0; last < units.length; last++) {
    length += units[last]!.syllables;
    if (last < units.length - 1 && !isPause(last)) continue;
    const rule = ruleFor(length);
    // A cut saves at most what the whole stretch costs, so most stretches have no cut to weigh.
    const least = Math.max(rule.least, -rule.perExtra * Math.max(length - rule.longest, 0));
    const cuts: (Cut & { index: number })[] = [];
    for (let index = first, at = 0; index < last; index++) {
      at += units[index]!.syllables;
      if (!isCandidate(index)) continue;
      const by2 = rule.by2 && rule.by2 * (logOdds(chanceAt(choice, index, 2)) - bars[0]);
      const by3 = rule.by3 && rule.by3 * (logOdds(chanceAt(choice, index, 3)) - bars[1]);
      const gain = by2 + by3 - rule.bar;
      if (gain > least) cuts.push({ index, at, gain });
    }
    if (cuts.length > 0) for (const cut of bestCuts(cuts, length, rule)) take(cut.index);
    first = last + 1;
    length = 0;
  }
}

/** Sets the levels from 2 up at the word ends that have no punctuation, and says which #2 are too weak for a silence. */
export function placePauses(
  choice: Choice,
  [, phrase, intonation]: PerLevel,
  pauses: number,
  margin = COMMA_MARGIN,
): void {
  const { units, levels, ceilings, weak } = choice;
  const shift = THRESHOLD_REACH * pauses;
  const bars = [logOdds(phrase) - shift, logOdds(intonation) - shift] as const;
  const comma = { ...RULES.comma, bar: margin };
  const hasPunctuation = units.some(isPunctuated);
  for (let index = 0; index < units.length - 1; index++)
    if (levels[index]! > 1 && !isPunctuated(units[index]!)) levels[index] = Math.max(units[index]!.floor, 1);

  run(choice, bars, {
    isPause: (index) => levels[index]! >= 2,
    isCandidate: (index) => levels[index] === 1 && ceilings[index]! >= 2,
    ruleFor: () => RULES.phrase,
    take: (index) => (levels[index] = 2),
  });
  run(choice, bars, {
    isPause: (index) => levels[index]! >= 3 || isPunctuated(units[index]!),
    isCandidate: (index) => levels[index] === 2 && ceilings[index]! >= 3 && units[index + 1]!.kind !== "number",
    ruleFor: (length) => (!hasPunctuation ? RULES.missingComma : length < LONG_CLAUSE ? comma : RULES.breath),
    take: (index) => (levels[index] = 3),
  });
  for (let index = 0; index < units.length; index++) weak[index] = levels[index] === 2 && units[index]!.floor < 2;
  run(choice, bars, {
    isPause: (index) => levels[index]! >= 2 && !weak[index],
    isCandidate: (index) => weak[index]!,
    ruleFor: () => RULES.silence,
    take: (index) => (weak[index] = false),
  });
}
