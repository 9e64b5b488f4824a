import type { DataSource, Utterance } from "@yunlu/core";
import { inWorkspace } from "../shared/paths.ts";
import type { Lessons } from "./lessons.ts";

/** A BERT: what it is fine-tuned on, and what it then labels for a small model to learn from. */
export interface Teacher {
  name: "open" | "baker";
  epochs: number;
  corpus(): { utterances: Utterance[]; sources: DataSource[] };
  /** The sentences to label; with `isLabelled`, only those that pass. */
  lessons(isLabelled?: (text: string) => boolean): Lessons;
}

export const storedLabelsOf = ({ name }: Teacher): string => inWorkspace("data/teachers", `${name}.labels.gz`);
