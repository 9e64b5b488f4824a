import type { TrblParameters } from "@yunlu/model-trbl";
import type { Study } from "../../shared/experiment.ts";
import type { Figure } from "../../shared/results.ts";
import { testClaims } from "./claims.ts";
import { measure, type Measurements } from "./experiments.ts";
import { parserTable } from "./parser-table.ts";
import { publishedSchema } from "./published.ts";
import { accuracyOf, ruleTable, tableOne, tableThree, tableTwo, templateTable } from "./tables.ts";
import type { TrblSearch } from "./trbl.ts";

function figureOne({ plain, byTemplates }: Measurements): Figure {
  return {
    id: "figure-1",
    title: "Figure 1: accuracy against the number of templates",
    kind: "line",
    xLabel: "Templates",
    yLabel: "Accuracy on test (%)",
    points: [plain.none, ...byTemplates].map((tallies, x) => ({ series: "TRBL", x, y: accuracyOf(tallies) })),
    note:
      "Rules are learnt afresh from the first templates of the list, without accents, for one seed. Point 0 has no boundaries at " +
      "all; from point 1 on, a pause mark always breaks. The paper's curve is not given as numbers.",
  };
}

const study: Study = async (context) => {
  const paper = context.published(publishedSchema);
  const measured = await measure(context);
  const {
    search: { given },
    parameters,
  } = context.calibration<TrblSearch>("trbl");
  const { missCost } = parameters.trbl as TrblParameters;
  const { trainSentences, testSentences, testJunctures } = paper.corpus;
  const noAccents = measured.trainedWithAccents
    ? `No test utterance of ${context.corpus.name} has pitch accents, so their effect is not measured.`
    : `${context.corpus.name} has no pitch accents to train on, so the accent features and the templates that use them are off.`;
  return {
    title: "Prosodic phrases by rules on syntax",
    citation:
      "Weijun Chen, Fuzong Lin, Jianmin Li and Bo Zhang, “Training prosodic phrasing rules for Chinese TTS systems”, Eurospeech 2001",
    conditions:
      `The paper trains on ${trainSentences} broadcast news sentences and tests on ${testSentences} (${testJunctures} ` +
      `junctures), with words, trees and accents corrected or labelled by hand and ${paper.templates} templates designed ` +
      `by hand, of which it prints 13. We use ${context.corpus.name}, with automatic words and trees where it has none of its own, and find ` +
      "the further templates by search. A boundary is #2 or higher, and accuracy counts punctuation as words." +
      (measured.accented ? "" : ` ${noAccents}`),
    tables: [
      tableOne(measured, paper, noAccents),
      tableTwo(measured, paper),
      tableThree(measured, paper),
      templateTable(measured.shipped, missCost, given),
      ruleTable(measured.shipped, missCost),
      await parserTable(context, measured.parser),
    ],
    figures: [figureOne(measured)],
    claims: testClaims(measured, noAccents, context.seed),
  };
};

export default study;
