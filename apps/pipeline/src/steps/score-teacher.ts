import { rmSync, statSync } from "node:fs";
import { gapOffsets, type Predictor } from "@yunlu/core";
import { loadPredictor } from "@yunlu/predictor";
import { headlineOf, saveHeadline } from "../shared/headlines.ts";
import { lookUp } from "../shared/families.ts";
import { readSplit } from "../shared/prepared.ts";
import { label, trainedWeights } from "../teacher/python.ts";
import type { Chances } from "../teacher/stored-labels.ts";
import { TEACHERS } from "../teacher/teachers.ts";

/** A teacher is not calibrated, and F1 is best at a threshold a little under a half. */
const THRESHOLDS = [0.45, 0.45, 0.45] as const;

const answering = (chancesOf: (text: string) => Chances | undefined): Predictor => ({
  keepsWords: true,
  predict: () => [],
  score: ({ text }) => {
    const chances = chancesOf(text);
    const gaps = gapOffsets(text).map((offset, gap) => ({ offset, atLeast: chances?.[gap] ?? ([0, 0, 0] as const) }));
    return { gaps, thresholds: THRESHOLDS };
  },
});

/** Scores a BERT through the same rules as the small models. A first pass finds the texts that it will be shown. */
export default async function scoreTeacher(name: string): Promise<void> {
  const [weights, test] = [await trainedWeights(lookUp(TEACHERS, name)), readSplit("prosody", "test")];
  const shown = new Set<string>();
  headlineOf(await loadPredictor({ model: answering((text) => void shown.add(text)), spellOut: true }), test);
  const labels = weights.replace(/pt$/, "test.jsonl");
  rmSync(labels, { force: true });
  const { chances, charactersPerSecond } = await label(weights, [...shown], labels);
  const scores = headlineOf(
    await loadPredictor({ model: answering((text) => chances.get(text)), spellOut: true }),
    test,
  );
  await saveHeadline(`bert-${name}`, { ...scores, bytes: statSync(weights).size, charactersPerSecond });
}
