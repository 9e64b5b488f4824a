import { completeBreaks } from "@yunlu/core";
import { juncturesOf } from "@yunlu/lexical";
import { countJoins, probability } from "@yunlu/model-probability";
import type { Study, StudyContext } from "../../shared/experiment.ts";
import type { Claim } from "../../shared/results.ts";
import { type LevelTallies, predictAll, tallyLevel, testClaim } from "../../shared/scoring.ts";
import {
  dividingPositions,
  iwpExample,
  joinsByLength,
  lengthDistribution,
  pairTypes,
  wordsPerProsodicWord,
} from "./corpus-statistics.ts";
import { type FeatureSetRuns, featureSetTable, lambdaCurve, runFeatureSets } from "./feature-sets.ts";
import { publishedSchema } from "./published.ts";
import { studyThresholds } from "./thresholds.ts";
import { wordShapes } from "./word-shapes.ts";

function rankingClaims(formula: LevelTallies, runs: FeatureSetRuns, seed: number): Claim[] {
  const beats = (claim: string, compared: string, better: LevelTallies, worse: LevelTallies): Claim =>
    testClaim(claim, {
      evidence: `${compared}: F over word junctures`,
      better: better.junctures,
      worse: worse.junctures,
      seed,
    });
  const { A, B, C, D, paperLambda } = runs;
  return [
    beats("On the same features, the SVM beats the probability model.", "Set A against formula 2", A, formula),
    beats("The previous juncture helps.", "Set B against set A", B, A),
    beats("In-word probabilities help.", "Set C against set B", C, B),
    beats("Smoothing them by POS helps further.", `Set D at λ = ${paperLambda.lambda} against set C`, paperLambda, C),
    beats("The full SVM beats the probability model.", "The svm model against formula 2", D, formula),
  ];
}

async function splittingClaim(context: StudyContext, withRule: LevelTallies): Promise<Claim> {
  const { test, seed } = context;
  const unsplit = predictAll(await context.predictor(probability), test).map(({ text, breaks }, index) => {
    const between = new Set(juncturesOf(test[index]!.words).map(({ offset }) => offset));
    return {
      text,
      breaks: completeBreaks(
        text,
        breaks.filter(({ offset }) => between.has(offset)),
      ),
    };
  });
  return testClaim("Long words should be split at even positions.", {
    evidence: "The probability model with the rule against without it: F over characters",
    better: withRule.characters,
    worse: tallyLevel(test, unsplit, 1).characters,
    seed,
  });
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
      "include those at punctuation and leave out the utterance end; only scores over characters see breaks inside a word.",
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
    claims: [...rankingClaims(thresholds.chosen, runs, seed), await splittingClaim(context, thresholds.chosen)],
  };
};

export default study;
