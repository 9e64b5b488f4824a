// The main scores of the shipped models and their teachers. They are stored, since a teacher needs Python to run.
import type { Utterance } from "@yunlu/core";
import { writeFileAtomic } from "@yunlu/corpus";
import { TIERS } from "@yunlu/evaluation";
import type { TextPredictor } from "@yunlu/predictor";
import { type } from "arktype";
import { readDataFile } from "./data-file.ts";
import { measure } from "./measure.ts";
import { inWorkspace } from "./paths.ts";
import { PAUSE_MEASURES, pauseScores } from "./pause-scores.ts";
import type { Table } from "./results.ts";

const FILE = "data/scores.json";
const NAMES = {
  neural: "neural",
  open: "open",
  "bert-baker": "BERT, teacher of neural",
  "bert-open": "BERT, teacher of open",
};

const headline = type({
  /** On Baker test, for each tier. */
  f1: "number[] == 3",
  unpunctuated: "number[] == 3",
  /** For each measure of the added pauses. */
  pauses: "number[] == 4",
  spelledOut: "number[] == 4",
  bytes: "number",
  "charactersPerSecond?": "number",
});
type Headline = typeof headline.infer;

export const readHeadlines = (): Record<string, Headline> => readDataFile(FILE, type({ "[string]": headline }));

const rounded = (values: number[], digits: number): number[] => values.map((value) => Number(value.toFixed(digits)));

/** The predictor must have been loaded with `spellOut`. */
export function headlineOf(predictor: TextPredictor, test: readonly Utterance[]): Omit<Headline, "bytes"> {
  const { row } = measure((text) => predictor.mark(text, { spellOut: false }), test, 1);
  const [pauses, spelledOut] = [false, true].map((spellOut) => {
    const scores = pauseScores(predictor, spellOut);
    return rounded(
      PAUSE_MEASURES.map((name) => scores[name]),
      1,
    );
  }) as [number[], number[]];
  return {
    f1: rounded(
      TIERS.map((tier) => row.scores[tier].f1),
      2,
    ),
    unpunctuated: rounded(
      TIERS.map((tier) => row.unpunctuated[tier]),
      2,
    ),
    pauses,
    spelledOut,
  };
}

export function saveHeadline(name: string, scores: Headline): Promise<void> {
  const all = Object.entries({ ...readHeadlines(), [name]: scores });
  const lines = all.map(([key, each]) => `  "${key}": ${JSON.stringify(each)}`);
  return writeFileAtomic(inWorkspace(FILE), `{\n${lines.sort().join(",\n")}\n}\n`);
}

export const PAUSE_METHOD =
  "An added pause is a #3 with no punctuation beside it, which an engine gets as a comma. Acceptable: the share of " +
  "those that stand at an acceptable place, in 200 model-labelled sentences with a long clause. Relieved: the share of " +
  "their stretches of 20 or more syllables that get such a pause. Tight: the share that cut a phrase of at most six " +
  "syllables, in 1,000 trees of UD Chinese GSDSimp. Sent: the same for all the timed silences that an engine is sent. " +
  "Lower is better for the last two. No model learnt from these sentences, but the rule that places pauses was tuned on " +
  "them, so the figures are a little optimistic.";

export function headlineTable(): Table {
  const all = readHeadlines();
  return {
    id: "shipped",
    title: "The shipped models and their teachers",
    columns: [
      { title: "Model" },
      ...PAUSE_MEASURES.map((name) => ({ title: name[0]!.toUpperCase() + name.slice(1), digits: 1 })),
      ...TIERS.map((tier) => ({ title: `Baker ${tier} F1` })),
      { title: "Size (MB)", digits: 1 },
    ],
    rows: Object.entries(NAMES).map(([key, name]) => [
      name,
      ...all[key]!.pauses,
      ...all[key]!.f1,
      all[key]!.bytes / 1e6,
    ]),
    note: `In percent. Stored by pipeline:cards and pipeline:score-teachers, not measured by this run. ${PAUSE_METHOD}`,
  };
}
