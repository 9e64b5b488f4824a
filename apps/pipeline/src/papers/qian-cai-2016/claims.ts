import type { Scores } from "@yunlu/evaluation";
import { type Comparison, judge, junctureRuns } from "../../shared/claims.ts";
import type { Claim, Judgement } from "../../shared/results.ts";
import type { Published } from "./published.ts";
import type { Run, Runs, Variants } from "./runs.ts";

export function testClaims(runs: Runs, { settings: { split } }: Published, seed: number): Claim[] {
  const against = (evidence: string, better: Run[], worse: Run[], metric: keyof Scores = "f1"): Comparison => ({
    evidence,
    better: junctureRuns(better),
    worse: junctureRuns(worse),
    metric,
  });
  const both = (claim: string, compare: (variants: Variants) => Comparison | string): Claim => {
    const [paper, tuned] = [runs.paper, runs.tuned].map((variants): Judgement => {
      const comparison = compare(variants);
      return typeof comparison === "string" ? { verdict: "untested", evidence: comparison } : judge(comparison, seed);
    });
    return { claim, ...paper!, tuned: tuned! };
  };
  return [
    both("Culling raises precision.", ({ full, beforeCulling }) =>
      against("P after culling against before.", full, beforeCulling, "precision"),
    ),
    both("Culling raises F.", ({ full, unculled }) => against("F with culling against without.", full, unculled)),
    both("Grading the marks raises F.", ({ full, ungraded }) =>
      against("F of two levels against one.", full, ungraded),
    ),
    both("Grading and culling together beat a model with neither.", ({ full, ungradedUnculled }) =>
      against("F with both against with neither.", full, ungradedUnculled),
    ),
    both(`Seg ${split} is the best split of the marks.`, ({ splits }) =>
      splits
        ? against(`F of Seg ${split} against Seg ${splits[1][0]!.setting.split}, the best other on dev.`, ...splits)
        : `The grid does not hold both Seg ${split} and another split.`,
    ),
    both("Unlabelled punctuation teaches where phrases end.", ({ full, cullingAlone }) =>
      against("F of the whole system against its adhesion pairs alone.", full, cullingAlone),
    ),
  ];
}
