import { groupWords } from "@yunlu/lexical";
import { labelClauses } from "@yunlu/model-cart";
import type { Study } from "../../shared/experiment.ts";
import { chainTable, groupTable, mergingTable, posSweep, windowTable } from "./accuracy-tables.ts";
import type { CartSearch } from "./cart.ts";
import { testClaims } from "./claims.ts";
import { runExperiments } from "./experiments.ts";
import { featureInformation, lengthPatterns, posPatterns } from "./patterns.ts";
import { publishedSchema } from "./published.ts";
import { tagTable, weighTags } from "./tags.ts";

const study: Study = async (context) => {
  const { train, test, corpus, seed } = context;
  const published = context.published(publishedSchema);
  const calibration = context.calibration<CartSearch>("cart");
  const clauses = labelClauses(train);
  const groups = train.flatMap(({ words, breaks }) => groupWords(words, breaks));
  const tags = weighTags(clauses);
  const runs = runExperiments(context, clauses, tags, published);
  return {
    title: "A probabilistic approach to prosodic word prediction for Mandarin Chinese TTS",
    citation: "Minghui Dong, Kim-Teng Lua and Haizhou Li, 2005",
    conditions:
      `The paper splits ${published.corpus.sentences} sentences (${published.corpus.junctures} junctures, ` +
      `${published.corpus.breaks} of them breaks) 80:20; they have PKU tags and are not public. We train on ` +
      `${train.length} and test on ${test.length} utterances of ${corpus.name}, so compare the order of rows, not ` +
      "their values. Our accuracy includes junctures at punctuation and leaves out the utterance end; only scores over " +
      "characters see breaks inside a word.",
    tables: [
      posPatterns(groups, published),
      lengthPatterns(groups, published),
      featureInformation(clauses, published),
      windowTable(runs, published),
      tagTable(tags, runs.tagTrees, published),
      mergingTable(runs, published),
      groupTable(runs, published),
      chainTable(runs, published, calibration),
    ],
    figures: [posSweep(calibration, tags.length, published)],
    claims: testClaims(runs, published, seed),
  };
};

export default study;
