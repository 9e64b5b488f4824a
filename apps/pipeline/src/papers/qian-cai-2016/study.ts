import type { Scores } from "@yunlu/evaluation";
import { type Comparison, judge, junctureRuns } from "../../shared/claims.ts";
import type { Study } from "../../shared/experiment.ts";
import type { Claim, Judgement } from "../../shared/results.ts";
import { groupClauses, lengthFigure, topKTable } from "./clause-lengths.ts";
import type { MaxentSearch } from "./maxent.ts";
import { type Published, publishedSchema } from "./published.ts";
import { type Run, type Runs, runSettings, type Variants } from "./runs.ts";
import { cullingTable, gradingFigure, partsTable, splitTable, thresholdFigure } from "./tables.ts";

function testClaims(runs: Runs, { settings: { split } }: Published, seed: number): Claim[] {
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

const study: Study = async (context) => {
  const published = context.published(publishedSchema);
  const { search } = context.calibration<MaxentSearch>("maxent");
  const runs = runSettings(context, search, published);
  const clauses = groupClauses(context.train);
  const text = context.text().sources.map(({ name }) => name);
  return {
    title: "Recognition of prosodic phrases based on unlabeled corpus and “adhesion” culling strategy",
    citation: "Qian Yili and Cai Yingying, Computer Science (计算机科学), 2016, no. 2",
    conditions: `The paper learnt from 6.6M characters of mixed text and tested on 750 long sentences of the People's Daily, whose labels are not public. Ours learns from ${text.join(" and ")}, and is tested on ${context.corpus.name}, where a boundary is #2 or higher. Calibration is free to lower the threshold of mutual information and raise K, until a table of POS pairs rated on labels does the choosing; so only the paper's settings test its method.`,
    tables: [
      splitTable(runs, search, published),
      cullingTable(runs, published),
      partsTable(runs),
      topKTable(clauses, { chosen: search.chosen.table, unculled: search.unculled.table, paper: published.settings }),
    ],
    figures: [lengthFigure(clauses), gradingFigure(runs), thresholdFigure(search)],
    claims: testClaims(runs, published, context.seed),
  };
};

export default study;
