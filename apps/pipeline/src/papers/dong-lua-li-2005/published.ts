import { type } from "arktype";

export const publishedSchema = type({
  corpus: { sentences: "number", junctures: "number", breaks: "number", tags: "number" },
  table1: { singleWords: "number", patternTypes: "number", topShare: "number", top: "string[]" },
  table2: { patterns: "Record<string, number>", other: "number" },
  table3: "Record<string, number>",
  /** `places` are the words seen, relative to the one before the juncture. */
  table4: type({ places: "number.integer[]", accuracy: "number" }).array(),
  table5: type({ wordGroups: "number", accuracy: "number" }).array(),
  table6: { cart: "number", markov: "number" },
  /** The large classes that, by section 4.3, the tree never asks about. */
  unusedTags: "string[]",
  settings: { posClasses: "number", wordGroups: "number", stopSize: "number", heldOut: "number" },
});

export type Published = typeof publishedSchema.infer;
