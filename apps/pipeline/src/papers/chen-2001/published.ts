import { type } from "arktype";

const accuracies = type({ none: "number", cart: "number", constrained: "number", trbl: "number" });
const truth = type({ noBoundary: "number", boundary: "number", correct: "number" });

export const publishedSchema = type({
  corpus: { trainSentences: "number", trainJunctures: "number", testSentences: "number", testJunctures: "number" },
  templates: "number",
  table1: accuracies,
  table2: { noBoundary: truth, boundary: truth },
  table3: accuracies,
});
export type Published = typeof publishedSchema.infer;

/** The rows of Tables 1 and 3. */
export type Method = keyof Published["table1"];
