import { InputError, type ModelKind } from "@yunlu/core";

// Each family is imported when first asked for, so a program loads only the one that it uses.
const KINDS = {
  probability: async () => (await import("@yunlu/model-probability")).probability,
  svm: async () => (await import("@yunlu/model-svm")).svm,
  cart: async () => (await import("@yunlu/model-cart")).cart,
  markov: async () => (await import("@yunlu/model-cart")).markov,
  hmm: async () => (await import("@yunlu/model-hmm")).hmm,
  "lexicalized-hmm": async () => (await import("@yunlu/model-hmm")).lexicalizedHmm,
  "unknown-word": async () => (await import("@yunlu/model-unknown-word")).unknownWord,
  "unknown-word-two-stage": async () => (await import("@yunlu/model-unknown-word")).unknownWordTwoStage,
  "unknown-word-characters": async () => (await import("@yunlu/model-unknown-word")).unknownWordCharacters,
  "phrase-cart": async () => (await import("@yunlu/model-trbl")).phraseCart,
  trbl: async () => (await import("@yunlu/model-trbl")).trbl,
  maxent: async () => (await import("@yunlu/model-maxent")).maxent,
  classic: async (): Promise<unknown> => (await import("./classic.ts")).classicKind(modelKind),
  neural: async (): Promise<unknown> => (await import("@yunlu/model-neural/kind")).neural,
} satisfies Record<string, () => Promise<unknown>>;

export type ModelName = keyof typeof KINDS;

export const MODEL_NAMES = Object.keys(KINDS) as readonly ModelName[];

/** The trainer and loader of the models of this name. */
export async function modelKind(name: string): Promise<ModelKind> {
  if (!Object.hasOwn(KINDS, name)) {
    throw new InputError(`there is no model type named "${name}"; this release has ${MODEL_NAMES.join(", ")}`);
  }
  return (await KINDS[name as ModelName]()) as ModelKind;
}
