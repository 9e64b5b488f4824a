import { groupWords } from "@yunlu/lexical";
import { labelClauses } from "@yunlu/model-cart";
import type { Study } from "../../shared/experiment.ts";
import type { Claim } from "../../shared/results.ts";
import { type LevelTallies, testClaim } from "../../shared/scoring.ts";
import { chainTable, groupTable, posSweep, windowTable } from "./accuracy-tables.ts";
import type { CartSearch } from "./cart.ts";
import { type Experiments, runExperiments } from "./experiments.ts";
import { featureInformation, lengthPatterns, posPatterns } from "./patterns.ts";
import { type Published, publishedSchema } from "./published.ts";

function claims(runs: Experiments, { table4, table5, settings }: Published, seed: number): Claim[] {
  const beats = (claim: string, compared: string, better: LevelTallies, worse: LevelTallies): Claim =>
    testClaim(claim, {
      evidence: `${compared}: accuracy over word junctures`,
      better: better.junctures,
      worse: worse.junctures,
      metric: "accuracy",
      seed,
    });
  const seeing = (...wanted: number[]): LevelTallies =>
    runs.windows[table4.findIndex(({ places }) => places.join() === wanted.join())]!;
  const grouping = (wanted: number): LevelTallies =>
    runs.groups[table5.findIndex(({ wordGroups }) => wordGroups === wanted)]!;
  const [around, four] = [seeing(0, 1), seeing(-1, 0, 1, 2)];
  const { posClasses, wordGroups } = settings;
  const most = table5.at(-1)!.wordGroups;
  return [
    beats(
      "The two words around a juncture tell more than the two before.",
      "i, i+1 against i-1, i",
      around,
      seeing(-1, 0),
    ),
    beats("They also tell more than the two after.", "i, i+1 against i+1, i+2", around, seeing(1, 2)),
    beats("Four words tell more than two.", "i-1 to i+2 against i, i+1", four, around),
    beats(
      "Merging the rarer tags helps.",
      `${posClasses} POS classes against all tags, no word groups`,
      grouping(0),
      four,
    ),
    beats("Single-word groups help.", `${wordGroups} groups against none`, runs.cart, grouping(0)),
    beats("Too many groups hurt.", `${wordGroups} groups against ${most}`, runs.cart, grouping(most)),
    beats("The Markov chain beats plain CART.", "Decoded, both with the paper's settings", runs.markov, runs.cart),
  ];
}

const study: Study = async (context) => {
  const { train, test, corpus, seed } = context;
  const published = context.published(publishedSchema);
  const calibration = context.calibration<CartSearch>("cart");
  const clauses = labelClauses(train);
  const groups = train.flatMap(({ words, breaks }) => groupWords(words, breaks));
  const tags = new Set(groups.flatMap((group) => group.map(({ pos }) => pos)));
  const runs = await runExperiments(context, clauses, published);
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
      groupTable(runs, published),
      chainTable(runs, published, calibration),
    ],
    figures: [posSweep(calibration, tags.size, published)],
    claims: claims(runs, published, seed),
  };
};

export default study;
