import { type } from "arktype";

const counts = type({ predicted: "number", hits: "number" });

export const publishedSchema = type({
  settings: { split: "number", lambda1: "number", miThreshold: "number", topK: "number[]", wordsPerBreak: "number" },
  adhesionPairs: "number",
  /** The row of the paper's chosen split, which its text repeats. */
  table3: { precision: "number", recall: "number", f1: "number" },
  table4: { gold: "number", before: counts, after: counts },
});

export type Published = typeof publishedSchema.infer;
