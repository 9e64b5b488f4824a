import { completeBreaks, type Predictor } from "@yunlu/core";
import { juncturesOf } from "@yunlu/lexical";
import { countJoins, probability, ProbabilityPredictor } from "@yunlu/model-probability";
import { type Comparison, testClaim } from "../../shared/claims.ts";
import type { Study, StudyContext } from "../../shared/experiment.ts";
import type { Claim } from "../../shared/results.ts";
import { type LevelTallies, predictAll, tallyLevel } from "../../shared/scoring.ts";
import {
  dividingPositions,
  iwpExample,
  joinsByLength,
  lengthDistribution,
  pairTypes,
  wordsPerProsodicWord,
} from "./corpus-statistics.ts";
import { type FeatureSetRuns, featureSetTable, lambdaCurve, runFeatureSets } from "./feature-sets.ts";
import { type Published, publishedSchema } from "./published.ts";
import { studyThresholds } from "./thresholds.ts";
import { wordShapes } from "./word-shapes.ts";

function rankingClaims(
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

function splittingClaim({ test, seed }: StudyContext, paper: Predictor, chosen: Predictor): Claim {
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

const study: Study = async (context) => {
  const { train, test, corpus, seed } = context;
  const published = context.published(publishedSchema);
  const shapes = wordShapes(train);
  const joins = countJoins(train);
  const thresholds = studyThresholds(context, joins, published);
  const runs = await runFeatureSets(context, published);
  return {
    title: "Prosodic word prediction using the lexical information",
    citation: "Honghui Dong, Jianhua Tao and Bo Xu, NLP-KE 2005",
    conditions:
      `The paper trains on ${published.corpus.train} and tests on ${published.corpus.test} utterances of a corpus ` +
      `that is not public, with its own segmenter and tags. We train on ${train.length} and test on ${test.length} ` +
      `utterances of ${corpus.name}, so compare the order of rows, not their values. Scores over word junctures ` +
      "include those at punctuation and leave out the utterance end; only scores over characters see breaks inside a word. " +
      "The paper gives no cost C for the SVM, so that is always chosen on dev.",
    tables: [
      dividingPositions(shapes, published),
      joinsByLength(joins, published),
      thresholds.table,
      featureSetTable(runs, published),
      iwpExample(train, published),
    ],
    figures: [
      lengthDistribution(shapes, published),
      wordsPerProsodicWord(shapes, published),
      pairTypes(shapes, published),
      thresholds.curve,
      lambdaCurve(context, published),
    ],
    claims: [
      ...rankingClaims(thresholds, runs, published, seed),
      splittingClaim(
        context,
        new ProbabilityPredictor(joins, published.eta, context.segmenter),
        await context.predictor(probability),
      ),
    ],
  };
};

export default study;
