import { learnLexicon } from "@yunlu/lexical";
import type { Study, StudyContext } from "../../shared/experiment.ts";
import { predictAll, tallyLevel } from "../../shared/scoring.ts";
import { testClaims } from "./claims.ts";
import { KINDS, METHOD_IDS, tallyByKind } from "./methods.ts";
import {
  boundaryTable,
  calibrationTable,
  corpusTable,
  type Outcomes,
  publishedSchema,
  scoreTable,
  smoothingFigure,
} from "./tables.ts";
import type { Trial } from "./trials.ts";

async function runMethods(context: StudyContext): Promise<Outcomes> {
  const { train, test, progress } = context;
  // One lexicon sorts the words for all five methods, whatever minimum count each was given.
  const lexicon = new Set(learnLexicon(train, 1).lexicon.words);
  const inLexicon = (word: string): boolean => lexicon.has(word);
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

const study: Study = async (context) => {
  const published = context.published(publishedSchema);
  const outcomes = await runMethods(context);
  const search = ["hmm", "unknown-word"].flatMap((family) => context.calibration<Trial[]>(family).search);
  return {
    title: "Integrated approaches to prosodic word prediction for Chinese TTS",
    citation: "Guohong Fu and K. K. Luke, NLP-KE 2003",
    conditions: `The paper used 17,830 sentences that are not public, with lexical words marked by hand, and does not name its lexicon. Ours is ${context.corpus.name}; the lexicon is the training split's words. Both score whole prosodic words, not boundaries.`,
    tables: [
      corpusTable(outcomes.M1, published),
      scoreTable("closed", outcomes, published),
      scoreTable("open", outcomes, published),
      boundaryTable(outcomes),
      calibrationTable(search),
    ],
    figures: [smoothingFigure(search)],
    claims: testClaims(outcomes, context.seed),
  };
};

export default study;
