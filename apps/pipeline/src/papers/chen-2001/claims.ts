import { type Comparison, judge, junctureRuns, testClaim } from "../../shared/claims.ts";
import type { Claim } from "../../shared/results.ts";
import type { Measurements, Seeded } from "./experiments.ts";

export function testClaims({ plain, accented }: Measurements, noAccents: string, seed: number): Claim[] {
  const against = (compared: string, better: Seeded, worse: Seeded): Comparison => ({
    evidence: `Accuracy over junctures: ${compared}.`,
    better: junctureRuns(better),
    worse: junctureRuns(worse),
    metric: "accuracy",
  });
  const templatesBeat = (claim: string, name: string, rival: Seeded): Claim =>
    testClaim(
      claim,
      seed,
      against(`the printed templates against ${name}`, plain.printed, rival),
      against("the same, with the templates that our search adds", plain.trbl, rival),
    );
  const accentsHelp = "Knowing the pitch accents improves phrasing.";
  return [
    testClaim(
      "CART beats TRBL that asks single questions.",
      seed,
      against("CART against constrained TRBL", plain.cart, plain.constrained),
    ),
    templatesBeat("Designed templates beat single questions.", "constrained TRBL", plain.constrained),
    templatesBeat("TRBL with designed templates beats CART.", "CART", plain.cart),
    {
      claim: "More templates raise accuracy.",
      verdict: "untested",
      evidence: "The paper does not print its further templates.",
      tuned: judge(
        against("the printed templates and those of our search against the printed alone", plain.trbl, plain.printed),
        seed,
      ),
    },
    accented
      ? testClaim(
          accentsHelp,
          seed,
          against(
            `the printed templates with accents against without, on ${accented.utterances} utterances`,
            accented.with.printed,
            accented.without.printed,
          ),
          against("the same, with the templates that our search adds", accented.with.trbl, accented.without.trbl),
        )
      : { claim: accentsHelp, verdict: "untested", evidence: noAccents },
  ];
}
