import { bootstrapInterval, scoreTallies } from "@yunlu/evaluation";
import type { Claim } from "../../shared/results.ts";
import { best, testClaim } from "../../shared/scoring.ts";
import { METHOD_IDS, type MethodId, type WordTallies } from "./methods.ts";
import type { Outcome, Outcomes } from "./tables.ts";

/** The two tests hold different utterances and cannot be paired, so the claim needs their intervals to be apart. */
function sparsenessClaim({ closed, open }: Outcome, seed: number): Claim {
  const seen = bootstrapInterval(closed.all, { seed });
  const unseen = bootstrapInterval(open.all, { seed });
  const difference = { value: seen.value - unseen.value, low: seen.low - unseen.high, high: seen.high - unseen.low };
  return {
    claim: "Sparse data makes the open test worse than the closed test.",
    verdict: difference.low > 0 ? "holds" : difference.high < 0 ? "reversed" : "unclear",
    evidence: "Overall word F of M1, closed against open; the interval spans those of the two separate bootstraps.",
    difference,
  };
}

export function testClaims(outcomes: Outcomes, seed: number): Claim[] {
  const compare = (claim: string, better: MethodId, worse: MethodId, words: keyof WordTallies): Claim =>
    testClaim(claim, {
      evidence: `${words === "all" ? "Overall word F" : `F on ${words}`} in the open test, ${better} against ${worse}.`,
      better: outcomes[better].open[words],
      worse: outcomes[worse].open[words],
      seed,
    });
  const rival = best(METHOD_IDS.slice(1), (id) => scoreTallies(outcomes[id].open.all).f1);
  return [
    compare("One integrated search beats two stages with the same models.", "M3", "M4", "all"),
    compare("Lexicalizing the HMM finds more of the prosodic words outside the lexicon.", "M1", "M2", "PW"),
    compare("The lexicalized HMM is the best of the five methods.", "M1", rival, "all"),
    compare("Unknown-word models work better over words than over characters.", "M4", "M5", "PW"),
    sparsenessClaim(outcomes.M1, seed),
  ];
}
