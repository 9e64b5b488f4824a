import {
  collectExamples,
  type Decide,
  growPhraseTree,
  hasAccents,
  JunctureReader,
  openTrbl,
  phraseCart,
  ruleDecider,
  RuleLearner,
  type RuleList,
  trbl,
  treeDecider,
} from "@yunlu/model-trbl";
import type { Parser } from "@yunlu/syntax";
import { seedsFrom } from "../../shared/claims.ts";
import type { StudyContext } from "../../shared/experiment.ts";
import { type LevelTallies, predictAll } from "../../shared/scoring.ts";
import type { Method } from "./published.ts";
import { type Scorer, scorerFor, tallyPhrases } from "./scorer.ts";
import type { TrblSearch } from "./trbl.ts";

/** One system's tallies: for each seed of pruning if it is a tree, else just one. */
export type Seeded = LevelTallies[];

export type Methods = Record<Method, Seeded>;

/** Everything that the study measures, on the test split. */
export interface Measurements {
  parser: Parser;
  /** The rules of the trained trbl model for text without accents. */
  shipped: RuleList;
  plain: Methods;
  trainedWithAccents: boolean;
  /** On the test utterances that have accents; absent if there are none, or none in training. */
  accented?: { utterances: number; with: Methods; without: Methods; printed: Record<"with" | "without", Seeded> };
  punctuationAlone: Seeded;
  printedOnly: Seeded;
  cartWithoutSyntax: Seeded;
  calibrated: { cart: Seeded; trbl: Seeded };
  /** Index k: TRBL with its first k + 1 templates. */
  byTemplates: Seeded[];
}

type Learnt = Record<Exclude<Method, "none">, Decide[]>;

function compare(learnt: Learnt, score: Scorer): Methods {
  const cart = learnt.cart.map(score);
  // A predictor always breaks at a pause mark, which the paper's initial state does not.
  const silenced = (tallies: LevelTallies["junctures"]): LevelTallies["junctures"] =>
    tallies.map((tally) => ({ ...tally, hits: 0, predicted: 0 }));
  const none = [{ junctures: silenced(cart[0]!.junctures), characters: silenced(cart[0]!.characters) }];
  return { none, cart, constrained: learnt.constrained.map(score), trbl: learnt.trbl.map(score) };
}

/** Relearns each method for the fewest errors, as the paper does, with the trained model's parser and templates. */
export async function measure(context: StudyContext): Promise<Measurements> {
  const { train, test, segmenter, seed, progress } = context;
  const { stopSize, minGain, printedMinGain, constrainedMinGain } =
    context.calibration<TrblSearch>("trbl").search.fewestErrors;
  const model = openTrbl(context.modelFile(trbl.name).payload);
  const reader = new JunctureReader(model.reader, segmenter);
  const { examples } = await collectExamples(train, model.reader.parser, segmenter);
  const learner = new RuleLearner(examples);

  const rulesFrom = (source: string | string[], accents: boolean, least: number = minGain): Decide[] => [
    ruleDecider(learner.learn(source, { minGain: least, missCost: 1, accents }).rules),
  ];
  const treesFrom = (from: typeof examples, accents: boolean): Decide[] =>
    seedsFrom(seed).map((pruning) =>
      treeDecider(growPhraseTree(from, accents, { stopSize, seed: pruning, pruneBy: "errors" }), 0.5),
    );
  const learn = ({ templates }: RuleList, accents: boolean): Learnt => ({
    cart: treesFrom(examples, accents),
    constrained: rulesFrom("constrained", accents, constrainedMinGain),
    trbl: rulesFrom(templates, accents),
  });
  const printed = (accents: boolean): Decide[] => rulesFrom("printed", accents, printedMinGain);

  const score = scorerFor(reader, test);
  const plain = learn(model.plain, false);
  const found = model.plain.templates;
  const withAccents = test.filter(({ words }) => hasAccents(words));
  const scoreAccented = scorerFor(reader, withAccents);
  const flat = await collectExamples(train, undefined, segmenter);
  return {
    parser: reader.parser!,
    shipped: model.plain,
    plain: compare(plain, score),
    trainedWithAccents: model.accented !== undefined,
    ...(model.accented &&
      withAccents.length > 0 && {
        accented: {
          utterances: withAccents.length,
          with: compare(learn(model.accented, true), scoreAccented),
          without: compare(plain, scoreAccented),
          printed: { with: printed(true).map(scoreAccented), without: printed(false).map(scoreAccented) },
        },
      }),
    punctuationAlone: [score(() => ({ boundary: false }))],
    printedOnly: printed(false).map(score),
    cartWithoutSyntax: treesFrom(flat.examples, false).map(scorerFor(new JunctureReader(flat.reader, segmenter), test)),
    calibrated: {
      cart: [tallyPhrases(test, predictAll(await context.predictor(phraseCart), test))],
      trbl: [tallyPhrases(test, predictAll(await context.predictor(trbl), test))],
    },
    byTemplates: found.map((_, index) => {
      progress("adding templates", index + 1, found.length);
      return rulesFrom(found.slice(0, index + 1), false).map(score);
    }),
  };
}
