import { InputError, type ModelFile, sealModel } from "@yunlu/core";

export const WORD_MODELS = [
  "probability",
  "svm",
  "cart",
  "markov",
  "hmm",
  "lexicalized-hmm",
  "unknown-word",
  "unknown-word-two-stage",
  "unknown-word-characters",
] as const;
export const PHRASE_MODELS = ["phrase-cart", "trbl", "maxent"] as const;

// Payload: length of the first file (uint32 LE) | the word model's file | the phrase model's file.
export const HEAD_BYTES = 4;

export function checkParts(words: ModelFile, phrases: ModelFile): void {
  const check = ({ card }: ModelFile, names: readonly string[], role: string): void => {
    if (names.includes(card.name)) return;
    throw new InputError(`the ${role} model of classic must be one of ${names.join(", ")}, not ${card.name}`);
  };
  check(words, WORD_MODELS, "word");
  check(phrases, PHRASE_MODELS, "phrase");
}

/** One `classic` model from a trained prosodic-word model and a trained phrase model. */
export function combineClassic(words: ModelFile, phrases: ModelFile): ModelFile {
  checkParts(words, phrases);
  const [first, second] = [sealModel(words), sealModel(phrases)];
  const payload = new Uint8Array(HEAD_BYTES + first.length + second.length);
  new DataView(payload.buffer).setUint32(0, first.length, true);
  payload.set(first, HEAD_BYTES);
  payload.set(second, HEAD_BYTES + first.length);
  const sources = [...words.card.trainedOn, ...phrases.card.trainedOn];
  const card = {
    name: "classic",
    parameters: { phrases: phrases.card.name, words: words.card.name },
    seed: words.card.seed,
    trainedOn: [...new Map(sources.map((source) => [`${source.role} ${source.name}`, source])).values()],
    ...(words.card.segmenter && { segmenter: words.card.segmenter }),
  };
  return { card, payload };
}
