import { learnLexicon } from "@yunlu/lexical";
import type { Study, StudyContext } from "../../shared/experiment.ts";
import { best, predictAll, tallyLevel } from "../../shared/scoring.ts";
import { testClaims } from "./claims.ts";
import { KINDS, METHOD_IDS, tallyByKind } from "./methods.ts";
import {
  type AsPrinted,
  asPrintedTable,
  boundaryTable,
  calibrationTable,
  corpusTable,
  type Outcomes,
  publishedSchema,
  scoreTable,
  smoothingFigure,
} from "./tables.ts";
import type { Trial } from "./trials.ts";

type InLexicon = (word: string) => boolean;

async function runMethods(context: StudyContext, inLexicon: InLexicon): Promise<Outcomes> {
  const { train, test, progress } = context;
  const outcomes: Partial<Outcomes> = {};
  for (const [index, id] of METHOD_IDS.entries()) {
    const predictor = await context.predictor(KINDS[id]);
    const predicted = predictAll(predictor, test);
    outcomes[id] = {
      closed: tallyByKind(train, predictAll(predictor, train), inLexicon),
      open: tallyByKind(test, predicted, inLexicon),
      boundaries: tallyLevel(test, predicted, 1),
    };
    progress("closed and open tests", index + 1, METHOD_IDS.length);
  }
  return outcomes as Outcomes;
}

/** The paper gives no lexicon or smoothing, so those are the best on dev for the printed formula, if it was tried. */
async function runAsPrinted(context: StudyContext, search: readonly Trial[], inLexicon: InLexicon): Promise<AsPrinted> {
  const printed: AsPrinted = {};
  for (const id of ["M3", "M4", "M5"] as const) {
    const kind = KINDS[id];
    const own = search.filter(({ model }) => model === kind.name);
    const tried = own.filter(({ parameters }) => parameters.innerBigrams === false);
    const { parameters } = best(tried.length > 0 ? tried : own, ({ f1 }) => f1);
    const predictor = await kind.load(await kind.train(context.trainingData(), { ...parameters, innerBigrams: false }));
    printed[id] = tallyByKind(context.test, predictAll(predictor, context.test), inLexicon);
  }
  return printed;
}

const study: Study = async (context) => {
  const published = context.published(publishedSchema);
  // One lexicon sorts the words for all five methods, whatever minimum count each was given.
  const lexicon = new Set(learnLexicon(context.train, 1).lexicon.words);
  const inLexicon: InLexicon = (word) => lexicon.has(word);
  const outcomes = await runMethods(context, inLexicon);
  const search = ["hmm", "unknown-word"].flatMap((family) => context.calibration<Trial[]>(family).search);
  const printed = await runAsPrinted(context, search, inLexicon);
  return {
    title: "Integrated approaches to prosodic word prediction for Chinese TTS",
    citation: "Guohong Fu and K. K. Luke, NLP-KE 2003",
    conditions: `The paper used 17,830 sentences that are not public, with lexical words marked by hand, and does not name its lexicon. Ours is ${context.corpus.name}; the lexicon is the training split's words. Both score whole prosodic words, not boundaries. The paper gives no minimum count or smoothing, so those are always chosen on dev; the tables are of the calibrated models.`,
    tables: [
      corpusTable(outcomes.M1, published),
      scoreTable("closed", outcomes, published),
      scoreTable("open", outcomes, published),
      asPrintedTable(printed, outcomes),
      boundaryTable(outcomes),
      calibrationTable(search),
    ],
    figures: [smoothingFigure(search)],
    claims: testClaims(outcomes, printed, context.seed),
  };
};

export default study;
