import { type Boundary, Lexicon } from "@yunlu/lexical";
import type { FormationCounts } from "./counts.ts";
import { characterFormation, wordFormation } from "./formation.ts";
import type { Method } from "./hybrid.ts";

const SHOWN = 40;

/** The junctures around a component that stands alone, first, in the middle and last. */
const SIDES: [Boundary, Boundary][] = [
  [1, 1],
  [1, 0],
  [0, 0],
  [0, 1],
];

/** The smoothed pattern and juncture probabilities of the commonest words, or of those of one character for M5. */
export function describeCounts(counts: FormationCounts, method: Method, smoothing: number): string {
  const lexicon = new Lexicon(counts.words);
  const formation = (method === "characters" ? characterFormation : wordFormation)(counts, lexicon);
  const unit = method === "characters" ? "character" : "word";
  const text = (id: number): string => lexicon.spellings[id]!.join("");
  const shown = (id: number): boolean =>
    id > Lexicon.UNKNOWN && (unit === "word" || lexicon.spellings[id]!.length === 1);
  const patterns = counts.places
    .map((places, id) => ({ id, total: places.reduce((sum, count) => sum + count) }))
    .filter(({ id }) => shown(id))
    .sort((a, b) => b.total - a.total)
    .slice(0, SHOWN)
    .map(({ id }) => {
      const shares = SIDES.map(([before, after]) => formation.pattern(before, id, after, smoothing).toFixed(3));
      return `  ${shares.join("  ")}  ${text(id)}`;
    });
  const junctures = counts.pairs
    .filter(([left, right]) => shown(left) && shown(right))
    .sort((a, b) => b[2] + b[3] - a[2] - a[3])
    .slice(0, SHOWN)
    .map(
      ([left, right]) => `  ${formation.juncture(left, 1, right, smoothing).toFixed(3)}  ${text(left)} ${text(right)}`,
    );
  return [
    `${counts.words.length} words in the lexicon, ${counts.pairs.length} word bigrams.`,
    "",
    `P(place in the prosodic word | ${unit}), the commonest first`,
    "  alone  first  middle last",
    ...patterns,
    "",
    `P(boundary | left ${unit}, right ${unit}), the commonest first`,
    ...junctures,
  ].join("\n");
}
