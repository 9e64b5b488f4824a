import { type Comparison, junctureRuns, testClaim } from "../../shared/claims.ts";
import type { Claim } from "../../shared/results.ts";
import type { Experiments, Seeded } from "./experiments.ts";
import type { Published } from "./published.ts";

export function testClaims(
  runs: Experiments,
  { table4, table5, settings, unusedTags }: Published,
  seed: number,
): Claim[] {
  const against = (compared: string, better: Seeded, worse: Seeded): Comparison => ({
    evidence: `Accuracy over word junctures: ${compared}.`,
    better: junctureRuns(better),
    worse: junctureRuns(worse),
    metric: "accuracy",
  });
  const beats = (claim: string, ...compared: Parameters<typeof against>): Claim =>
    testClaim(claim, seed, against(...compared));
  const equals = (claim: string, ...compared: Parameters<typeof against>): Claim =>
    testClaim(claim, seed, { ...against(...compared), noWorse: true });
  const seeing = (...wanted: number[]): Seeded =>
    runs.windows[table4.findIndex(({ places }) => places.join() === wanted.join())]!;
  const grouping = (wanted: number): Seeded =>
    runs.groups[table5.findIndex(({ wordGroups }) => wordGroups === wanted)]!;
  const [around, four, merged] = [seeing(0, 1), seeing(-1, 0, 1, 2), grouping(0)];
  const { posClasses, wordGroups } = settings;
  const most = table5.at(-1)!.wordGroups;
  return [
    beats(
      "The two words around a juncture tell more than the two before.",
      "i, i+1 against i-1, i",
      around,
      seeing(-1, 0),
    ),
    beats("They also tell more than the two after.", "i, i+1 against i+1, i+2", around, seeing(1, 2)),
    beats("Four words tell more than two.", "i-1 to i+2 against i, i+1", four, around),
    beats("Merging the rarer tags helps.", `${posClasses} POS classes against all tags, no word groups`, merged, four),
    equals(
      "Merging by frequency is no worse than merging by contribution.",
      `the two ways to ${posClasses} POS classes, no word groups`,
      merged,
      runs.byContribution,
    ),
    equals(
      `The tree is no worse without the tags ${unusedTags.join(", ")}.`,
      "with those merged into the rest against with them kept, no word groups",
      runs.withoutLargeTags,
      merged,
    ),
    beats("Single-word groups help.", `${wordGroups} groups against none`, runs.cart, merged),
    beats("Too many groups hurt.", `${wordGroups} groups against ${most}`, runs.cart, grouping(most)),
    testClaim(
      "The Markov chain beats plain CART.",
      seed,
      against("the decoded chain against CART", runs.markov, runs.cart),
      against("the same, each calibrated on dev", runs.calibrated.markov, runs.calibrated.cart),
    ),
  ];
}
