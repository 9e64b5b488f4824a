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
import { type Parser, trainParser } from "@yunlu/syntax";
import { SEEDS, seedsFrom } from "../../shared/claims.ts";
import type { StudyContext } from "../../shared/experiment.ts";
import { type LevelTallies, predictAll } from "../../shared/scoring.ts";
import type { Method } from "./published.ts";
import { type Scorer, scorerFor, tallyPhrases } from "./scorer.ts";
import type { TrblSearch } from "./trbl.ts";

/** One system's tallies: for each seed of the parser and of pruning, or for the first alone. */
export type Seeded = LevelTallies[];

/** `printed` is TRBL with only the templates that the paper prints. */
export type Methods = Record<Method | "printed", Seeded>;

/** Everything that the study measures, on the test split. */
export interface Measurements {
  parser: Parser;
  /** The rules of the trained trbl model for text without accents. */
  shipped: RuleList;
  plain: Methods;
  trainedWithAccents: boolean;
  /** On the test utterances that have accents; absent if there are none, or none in training. */
  accented?: { utterances: number; with: Methods; without: Methods };
  punctuationAlone: Seeded;
  cartWithoutSyntax: Seeded;
  calibrated: { cart: Seeded; trbl: Seeded };
  /** Index k: TRBL with its first k + 1 templates. */
  byTemplates: Seeded[];
}

/** The methods learnt once, with one parser and one draw of the pruning rows. */
type Learnt<T> = Record<Exclude<keyof Methods, "none">, T>;
type Examples = Parameters<typeof growPhraseTree>[0];

function scoreAll({ cart, constrained, trbl: found, printed }: Learnt<Decide>, score: Scorer): Learnt<LevelTallies> {
  return { cart: score(cart), constrained: score(constrained), trbl: score(found), printed: score(printed) };
}

function compare(runs: readonly Learnt<LevelTallies>[]): Methods {
  const of = (method: keyof Learnt<unknown>): Seeded => runs.map((run) => run[method]);
  // A predictor always breaks at a pause mark, which the paper's initial state does not.
  const silenced = (tallies: LevelTallies["junctures"]): LevelTallies["junctures"] =>
    tallies.map((tally) => ({ ...tally, hits: 0, predicted: 0 }));
  const { junctures, characters } = runs[0]!.cart;
  const none = [{ junctures: silenced(junctures), characters: silenced(characters) }];
  return { none, cart: of("cart"), constrained: of("constrained"), trbl: of("trbl"), printed: of("printed") };
}

/** Relearns each method for the fewest errors, as the paper does, with the trained model's templates. */
export async function measure(context: StudyContext): Promise<Measurements> {
  const { train, test, segmenter, seed, progress } = context;
  const { stopSize, minGain, printedMinGain, constrainedMinGain } =
    context.calibration<TrblSearch>("trbl").search.fewestErrors;
  const model = openTrbl(context.modelFile(trbl.name).payload);
  const withAccents = model.accented ? test.filter(({ words }) => hasAccents(words)) : [];
  const treeFrom = (examples: Examples, accents: boolean, pruning: number): Decide =>
    treeDecider(growPhraseTree(examples, accents, { stopSize, seed: pruning, pruneBy: "errors" }), 0.5);
  const rulesFrom = (learner: RuleLearner, source: string | string[], accents: boolean, least: number): Decide =>
    ruleDecider(learner.learn(source, { minGain: least, missCost: 1, accents }).rules);

  const runs: Record<"plain" | "with" | "without", Learnt<LevelTallies>[]> = { plain: [], with: [], without: [] };
  const byTemplates: Seeded[] = [];
  for (const own of seedsFrom(seed)) {
    const parser =
      own === seed ? model.reader.parser : await trainParser(context.treebank().train, { segmenter, seed: own });
    const { reader: learnt, examples } = await collectExamples(train, parser, segmenter);
    const [reader, learner] = [new JunctureReader(learnt, segmenter), new RuleLearner(examples)];
    const learn = ({ templates }: RuleList, accents: boolean): Learnt<Decide> => ({
      cart: treeFrom(examples, accents, own),
      constrained: rulesFrom(learner, "constrained", accents, constrainedMinGain),
      trbl: rulesFrom(learner, templates, accents, minGain),
      printed: rulesFrom(learner, "printed", accents, printedMinGain),
    });
    const [plain, score] = [learn(model.plain, false), scorerFor(reader, test)];
    runs.plain.push(scoreAll(plain, score));
    if (withAccents.length > 0) {
      const scoreAccented = scorerFor(reader, withAccents);
      runs.with.push(scoreAll(learn(model.accented!, true), scoreAccented));
      runs.without.push(scoreAll(plain, scoreAccented));
    }
    const found = own === seed ? model.plain.templates : [];
    for (let count = 1; count <= found.length; count++)
      byTemplates.push([score(rulesFrom(learner, found.slice(0, count), false, minGain))]);
    progress("relearning with each seed", runs.plain.length, SEEDS);
  }

  const flat = await collectExamples(train, undefined, segmenter);
  const scoreFlat = scorerFor(new JunctureReader(flat.reader, segmenter), test);
  return {
    parser: new JunctureReader(model.reader, segmenter).parser!,
    shipped: model.plain,
    plain: compare(runs.plain),
    trainedWithAccents: model.accented !== undefined,
    ...(withAccents.length > 0 && {
      accented: { utterances: withAccents.length, with: compare(runs.with), without: compare(runs.without) },
    }),
    punctuationAlone: [scoreFlat(() => ({ boundary: false }))],
    cartWithoutSyntax: seedsFrom(seed).map((own) => scoreFlat(treeFrom(flat.examples, false, own))),
    calibrated: {
      cart: [tallyPhrases(test, predictAll(await context.predictor(phraseCart), test))],
      trbl: [tallyPhrases(test, predictAll(await context.predictor(trbl), test))],
    },
    byTemplates,
  };
}
