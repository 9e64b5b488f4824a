import { type DataSource, InputError, seededRandom, shuffled } from "@yunlu/core";
import { readBytes, writeFileAtomic } from "@yunlu/corpus";
import { BERT } from "../neural/open-sources.ts";
import { sourceOf } from "../neural/open-text.ts";
import { inArtifacts } from "../shared/paths.ts";
import { unpackLabels } from "./stored-labels.ts";
import { storedLabelsOf, type Teacher } from "./teacher.ts";

/** A change to the rules for numbers or punctuation rewrites a few sentences, whose labels are then lost. */
const MOST_LOST = 0.1;

/** Puts a teacher's stored labels back beside their sentences, in a file for the trainer. This needs no Python. */
export async function taughtBy(teacher: Teacher): Promise<{ labels: string; sources: DataSource[] }> {
  const file = storedLabelsOf(teacher);
  const chancesOf = unpackLabels(readBytes(file), file);
  const { sentences, sources, unlabelled } = teacher.lessons((text) => chancesOf(text) !== undefined);
  if (unlabelled > MOST_LOST * (sentences.length + unlabelled))
    throw new InputError(`${unlabelled} sentences have no labels; run pipeline:teach-${teacher.name}`, { file });
  const labels = inArtifacts("teachers", `${teacher.name}.lessons.jsonl`);
  const lines = shuffled(sentences, seededRandom(1)).map((text) => JSON.stringify({ text, chances: chancesOf(text) }));
  await writeFileAtomic(labels, lines.join("\n"));
  const behind = [sourceOf(BERT, "weights", 1), ...teacher.corpus().sources];
  return { labels, sources: [...sources, ...behind.map((source) => ({ ...source, role: `teacher ${source.role}` }))] };
}
