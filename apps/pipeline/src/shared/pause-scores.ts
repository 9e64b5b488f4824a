import { type Paused, scoreLongClauses, scoreTightPauses } from "@yunlu/evaluation";
import { engineRequests, type TextPredictor } from "@yunlu/predictor";
import { readLongClauses, readTrees } from "./pause-tests.ts";

/** What each measure of the added pauses must reach, in percent. Spelling out numbers may cost `SPELLED_OUT_SLACK`. */
const PAUSE_FLOORS = {
  acceptable: { least: 93, most: 100 },
  relieved: { least: 80, most: 100 },
  tight: { least: 0, most: 7 },
  sent: { least: 0, most: 10 },
};
const SPELLED_OUT_SLACK = 2;

export const PAUSE_MEASURES = Object.keys(PAUSE_FLOORS) as (keyof typeof PAUSE_FLOORS)[];
export type PauseScores = Record<keyof typeof PAUSE_FLOORS, number>;

/** Where iFlytek, which takes timed silences, is sent one. A text that the request rewrites counts as having none. */
function silencesOf(predictor: TextPredictor, text: string, spellOut: boolean): number[] {
  const request = engineRequests(predictor.predict(text, { spellOut }), "iflytek").join("\n");
  const pieces = request.split(/\[p\d+\]/);
  let offset = 0;
  return pieces.join("") === text ? pieces.slice(0, -1).map(({ length }) => (offset += length)) : [];
}

export function pauseScores(predictor: TextPredictor, spellOut = false): PauseScores {
  const withCommas = <T extends { text: string }>(sentence: T): T & Paused => {
    const { breaks } = predictor.mark(sentence.text, { spellOut });
    return { ...sentence, pauses: breaks.filter(({ level }) => level === 3).map(({ offset }) => offset) };
  };
  const trees = readTrees();
  const { acceptable, relieved } = scoreLongClauses(readLongClauses().map(withCommas));
  const sent = trees.map((tree) => ({ ...tree, pauses: silencesOf(predictor, tree.text, spellOut) }));
  return {
    acceptable: acceptable.percent,
    relieved: relieved.percent,
    tight: scoreTightPauses(trees.map(withCommas)).percent,
    sent: scoreTightPauses(sent).percent,
  };
}

/** One sentence for each measure that is outside its bounds. */
export function pauseFaults(model: string, scores: PauseScores, spellOut: boolean): string[] {
  const slack = spellOut ? SPELLED_OUT_SLACK : 0;
  return PAUSE_MEASURES.flatMap((measure) => {
    const [score, { least, most }] = [scores[measure], PAUSE_FLOORS[measure]];
    const stated = `${model}${spellOut ? " with numbers spelled out" : ""}: ${measure} is ${score.toFixed(1)}`;
    if (score < least - slack) return [`${stated}, under ${least - slack}`];
    return score > most + slack ? [`${stated}, over ${most + slack}`] : [];
  });
}
