import { bootstrapInterval, scoreTallies } from "@yunlu/evaluation";
import { type Comparison, testClaim, verdictOf } from "../../shared/claims.ts";
import type { Claim } from "../../shared/results.ts";
import { best } from "../../shared/scoring.ts";
import { METHOD_IDS, type MethodId, type WordTallies } from "./methods.ts";
import type { AsPrinted, Outcome, Outcomes } from "./tables.ts";

/** The two tests hold different utterances and cannot be paired, so the claim needs their intervals to be apart. */
function sparsenessClaim({ closed, open }: Outcome, seed: number): Claim {
  const seen = bootstrapInterval(closed.all, { seed });
  const unseen = bootstrapInterval(open.all, { seed });
  const difference = { value: seen.value - unseen.value, low: seen.low - unseen.high, high: seen.high - unseen.low };
  return {
    claim: "Sparse data makes the open test worse than the closed test.",
    verdict: verdictOf(difference),
    evidence: "Overall word F of M1, closed against open; the interval spans those of the two separate bootstraps.",
    difference,
  };
}

export function testClaims(outcomes: Outcomes, printed: AsPrinted, seed: number): Claim[] {
  type Open = (id: MethodId) => WordTallies;
  const ours: Open = (id) => outcomes[id].open;
  const theirs: Open = (id) => printed[id] ?? ours(id);
  const against = (open: Open, better: MethodId, worse: MethodId, words: keyof WordTallies): Comparison => {
    const formula = open === ours ? "a bigram at every juncture" : "formula 3.2.4 as printed";
    const setting = printed[better] || printed[worse] ? `, with ${formula}` : "";
    // The printed formula can wreck both sides, which a difference alone would hide.
    const scored = (id: MethodId): string => `${id} (${scoreTallies(open(id)[words]).f1.toFixed(1)})`;
    return {
      evidence: `${words === "all" ? "Overall word F" : `F on ${words}`} in the open test: ${scored(better)} against ${scored(worse)}${setting}.`,
      better: [open(better)[words]],
      worse: [open(worse)[words]],
    };
  };
  const both = (claim: string, compare: (open: Open) => Comparison): Claim =>
    testClaim(claim, seed, compare(theirs), compare(ours));
  const rival = (open: Open): MethodId => best(METHOD_IDS.slice(1), (id) => scoreTallies(open(id).all).f1);
  return [
    both("One integrated search beats two stages with the same models.", (open) => against(open, "M3", "M4", "all")),
    testClaim(
      "Lexicalizing the HMM finds more of the prosodic words outside the lexicon.",
      seed,
      against(theirs, "M1", "M2", "PW"),
    ),
    both("The lexicalized HMM is the best of the five methods.", (open) => against(open, "M1", rival(open), "all")),
    both("Unknown-word models work better over words than over characters.", (open) => against(open, "M4", "M5", "PW")),
    sparsenessClaim(outcomes.M1, seed),
  ];
}
