import { completeBreaks, type Predictor } from "@yunlu/core";
import { juncturesOf } from "@yunlu/lexical";
import { type Comparison, testClaim } from "../../shared/claims.ts";
import type { StudyContext } from "../../shared/experiment.ts";
import type { Claim } from "../../shared/results.ts";
import { type LevelTallies, predictAll, tallyLevel } from "../../shared/scoring.ts";
import type { FeatureSetRuns } from "./feature-sets.ts";
import type { Published } from "./published.ts";

export function testClaims(
  formula: Record<"paper" | "chosen", LevelTallies>,
  { A, B, C, D, paperLambda }: FeatureSetRuns,
  { eta, lambda }: Published,
  seed: number,
): Claim[] {
  const against = (compared: string, better: LevelTallies, worse: LevelTallies): Comparison => ({
    evidence: `F over word junctures: ${compared}.`,
    better: [better.junctures],
    worse: [worse.junctures],
  });
  return [
    testClaim(
      "On the same features, the SVM beats the probability model.",
      seed,
      against(`set A against formula 2 at η = ${eta}`, A, formula.paper),
      against("the same, with η chosen on dev", A, formula.chosen),
    ),
    testClaim("The previous juncture helps.", seed, against("set B against set A", B, A)),
    testClaim("In-word probabilities help.", seed, against("set C against set B", C, B)),
    testClaim(
      "Smoothing them by POS helps further.",
      seed,
      against(`set D at λ = ${lambda} against set C`, paperLambda, C),
      against(`set D at λ = ${D.lambda} against set C`, D, C),
    ),
    testClaim(
      "The full SVM beats the probability model.",
      seed,
      against(`set D at λ = ${lambda} against formula 2 at η = ${eta}`, paperLambda, formula.paper),
      against("the svm model against the probability model", D, formula.chosen),
    ),
  ];
}

export function splittingClaim({ test, seed }: StudyContext, paper: Predictor, chosen: Predictor): Claim {
  const withAndWithout = (predictor: Predictor, setting: string): Comparison => {
    const predicted = predictAll(predictor, test);
    const unsplit = predicted.map(({ text, breaks }, index) => {
      const between = new Set(juncturesOf(test[index]!.words).map(({ offset }) => offset));
      const kept = breaks.filter(({ offset }) => between.has(offset));
      return { text, breaks: completeBreaks(text, kept) };
    });
    return {
      evidence: `F over characters: the probability model with the rule against without it, at ${setting}.`,
      better: [tallyLevel(test, predicted, 1).characters],
      worse: [tallyLevel(test, unsplit, 1).characters],
    };
  };
  return testClaim(
    "Long words should be split at even positions.",
    seed,
    withAndWithout(paper, "the paper's η"),
    withAndWithout(chosen, "the η chosen on dev"),
  );
}
