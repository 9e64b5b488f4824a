import type { Study } from "../../shared/experiment.ts";
import { testClaims } from "./claims.ts";
import { groupClauses, lengthFigure, topKTable } from "./clause-lengths.ts";
import type { MaxentSearch } from "./maxent.ts";
import { publishedSchema } from "./published.ts";
import { runSettings } from "./runs.ts";
import { cullingTable, gradingFigure, partsTable, splitTable, thresholdFigure } from "./tables.ts";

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
