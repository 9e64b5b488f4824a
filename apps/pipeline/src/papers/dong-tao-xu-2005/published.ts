import { type } from "arktype";

const scores = type({ precision: "number", recall: "number", f1: "number" });

export const publishedSchema = type({
  corpus: { train: "number", test: "number" },
  lexicalWordsThatAreProsodicWords: "number",
  prosodicWordsOfWholeWords: "number",
  table1: type({ length: "number", breaksAfter: "number[]" }).array(),
  /** [left length − 1][right length − 1] */
  table2: "number[][]",
  table3: scores.merge({ eta: "number" }).array(),
  table4: { A: scores, B: scores, C: scores, D: scores },
  figure3: "Record<string, number>",
  eta: "number",
  lambda: "number",
  iwp: { word: "string", first: "number", middle: "number", last: "number" },
});

export type Published = typeof publishedSchema.infer;
