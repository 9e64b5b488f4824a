import { writeFileAtomic } from "@yunlu/corpus";
import { lookUp } from "../shared/families.ts";
import { label, trainedWeights } from "../teacher/python.ts";
import { packLabels } from "../teacher/stored-labels.ts";
import { storedLabelsOf } from "../teacher/teacher.ts";
import { TEACHERS } from "../teacher/teachers.ts";

/** Fine-tunes a BERT, has it label its sentences, and stores the labels. A run that was cut off resumes. */
export default async function teach(name: string): Promise<void> {
  const teacher = lookUp(TEACHERS, name);
  const weights = await trainedWeights(teacher);
  const { sentences } = teacher.lessons();
  const { chances } = await label(weights, sentences, weights.replace(/pt$/, "labels.jsonl"));
  await writeFileAtomic(storedLabelsOf(teacher), packLabels(sentences.map((text) => [text, chances.get(text)!])));
  console.error(
    `Wrote ${storedLabelsOf(teacher)}: ${sentences.length} sentences, ${sentences.join("").length} characters.`,
  );
}
