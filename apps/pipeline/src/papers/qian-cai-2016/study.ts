import type { Scores } from "@yunlu/evaluation";
import type { Study } from "../../shared/experiment.ts";
import type { Claim } from "../../shared/results.ts";
import { best, testClaim } from "../../shared/scoring.ts";
import { groupClauses, lengthFigure, topKTable } from "./clause-lengths.ts";
import type { MaxentSearch } from "./maxent.ts";
import { publishedSchema } from "./published.ts";
import { type Run, type Runs, runSettings } from "./runs.ts";
import { cullingTable, gradingFigure, partsTable, splitTable, thresholdFigure } from "./tables.ts";

function testClaims(runs: Runs, search: MaxentSearch, seed: number): Claim[] {
  const compare = (claim: string, evidence: string, better: Run, worse: Run, metric: keyof Scores = "f1"): Claim =>
    testClaim(claim, { evidence, better: better.junctures, worse: worse.junctures, metric, seed });

  const { split } = runs.paper.setting;
  const splitClaim = `Seg ${split} is the best split of the marks.`;
  const own = runs.bySplit.find(({ setting }) => setting.split === split);
  const others = runs.bySplit.filter((run) => run !== own);
  const rival = others.length > 0 && best(others, (run) => search.bySplit[runs.bySplit.indexOf(run)]!.dev.f1);
  return [
    compare(
      "Culling raises precision.",
      "P after against before culling, with the paper's settings.",
      runs.paper,
      runs.paperBeforeCulling,
      "precision",
    ),
    compare("Culling raises F.", "F with against without culling, each calibrated on dev.", runs.chosen, runs.unculled),
    compare(
      "Grading the marks raises F.",
      "F of two levels against one, each calibrated on dev.",
      runs.chosen,
      runs.ungraded,
    ),
    compare(
      "Grading and culling together beat a model with neither.",
      "F of the two, each calibrated on dev.",
      runs.chosen,
      runs.ungradedUnculled,
    ),
    own && rival
      ? compare(
          splitClaim,
          `F of Seg ${split} against Seg ${rival.setting.split}, the best other split on dev.`,
          own,
          rival,
        )
      : {
          claim: splitClaim,
          verdict: "untested",
          evidence: `The grid does not hold both Seg ${split} and another split.`,
        },
    compare(
      "Unlabelled punctuation teaches where phrases end.",
      "F of the calibrated model against its adhesion pairs alone.",
      runs.chosen,
      runs.cullingAlone,
    ),
  ];
}

const study: Study = async (context) => {
  const published = context.published(publishedSchema);
  const { search } = context.calibration<MaxentSearch>("maxent");
  const runs = await runSettings(context, search, published);
  const clauses = groupClauses(context.train);
  const text = context.text().sources.map(({ name }) => name);
  return {
    title: "Recognition of prosodic phrases based on unlabeled corpus and “adhesion” culling strategy",
    citation: "Qian Yili and Cai Yingying, Computer Science (计算机科学), 2016, no. 2",
    conditions: `The paper learnt from 6.6M characters of mixed text and tested on 750 long sentences of the People's Daily, whose labels are not public. Ours learns from ${text.join(" and ")}, and is tested on ${context.corpus.name}, where a boundary is #2 or higher.`,
    tables: [
      splitTable(runs, search, published),
      cullingTable(runs, published),
      partsTable(runs),
      topKTable(clauses, { chosen: search.chosen.table, unculled: search.unculled.table, paper: published.settings }),
    ],
    figures: [lengthFigure(clauses), gradingFigure(runs), thresholdFigure(search)],
    claims: testClaims(runs, search, context.seed),
  };
};

export default study;
