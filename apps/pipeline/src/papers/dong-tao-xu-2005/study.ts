import { countJoins, probability, ProbabilityPredictor } from "@yunlu/model-probability";
import type { Study } from "../../shared/experiment.ts";
import { splittingClaim, testClaims } from "./claims.ts";
import {
  dividingPositions,
  iwpExample,
  joinsByLength,
  lengthDistribution,
  pairTypes,
  wordsPerProsodicWord,
} from "./corpus-statistics.ts";
import { featureSetTable, lambdaCurve, runFeatureSets } from "./feature-sets.ts";
import { publishedSchema } from "./published.ts";
import { studyThresholds } from "./thresholds.ts";
import { wordShapes } from "./word-shapes.ts";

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
      ...testClaims(thresholds, runs, published, seed),
      splittingClaim(
        context,
        new ProbabilityPredictor(joins, published.eta, context.segmenter),
        await context.predictor(probability),
      ),
    ],
  };
};

export default study;
