import {
  type Break,
  completeBreaks,
  decodeModel,
  defineModel,
  encodeModel,
  InputError,
  type ModelFile,
  type ModelKind,
  type Predictor,
} from "@yunlu/core";
import { type } from "arktype";

const WORD_MODELS = [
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
const PHRASE_MODELS = ["phrase-cart", "trbl", "maxent"] as const;

// Payload: length of the first file (uint32 LE) | the word model's file | the phrase model's file.
const HEAD_BYTES = 4;

function checkParts(words: ModelFile, phrases: ModelFile): void {
  const check = ({ card }: ModelFile, names: readonly string[], role: string): void => {
    if (names.includes(card.name)) return;
    throw new InputError(`the ${role} model of classic must be one of ${names.join(", ")}, not ${card.name}`);
  };
  check(words, WORD_MODELS, "word");
  check(phrases, PHRASE_MODELS, "phrase");
}

function unpack(payload: Uint8Array): [words: ModelFile, phrases: ModelFile] {
  if (payload.length < HEAD_BYTES) throw new InputError("invalid model data: classic holds no models");
  const middle = HEAD_BYTES + new DataView(payload.buffer, payload.byteOffset).getUint32(0, true);
  const words = decodeModel(payload.subarray(HEAD_BYTES, middle));
  const phrases = decodeModel(payload.subarray(middle));
  checkParts(words, phrases);
  return [words, phrases];
}

/** One `classic` model from a trained prosodic-word model and a trained phrase model. */
export function combineClassic(words: ModelFile, phrases: ModelFile): ModelFile {
  checkParts(words, phrases);
  const [first, second] = [encodeModel(words), encodeModel(phrases)];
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
  };
  return { card, payload };
}

/** Level 1 comes from the word model and the rest from the phrase model. A phrase also ends a word, so levels nest. */
function merge(words: Predictor, phrases: Predictor): Predictor {
  return {
    predict(sentence) {
      const lower = words
        .predict(sentence)
        .map((found): Break => (found.level > 1 ? { offset: found.offset, level: 1 } : found));
      const upper = phrases.predict(sentence).filter(({ level }) => level > 1);
      return completeBreaks(sentence.text, [...lower, ...upper]);
    },
  };
}

/** `kindOf` is the registry, which in turn lists this kind. */
export function classicKind(
  kindOf: (name: string) => Promise<ModelKind>,
): ModelKind<{ words: string; phrases: string }> {
  return defineModel({
    name: "classic",
    summary: "a prosodic-word model and a phrase model, merged into four levels",
    parameters: type({
      words: type
        .enumerated(...WORD_MODELS)
        .describe(`a prosodic-word model: ${WORD_MODELS.join(", ")}`)
        .default("markov"),
      phrases: type
        .enumerated(...PHRASE_MODELS)
        .describe(`a phrase model: ${PHRASE_MODELS.join(", ")}`)
        .default("trbl"),
    }),
    async fit(data, parameters) {
      const words = await (await kindOf(parameters.words)).train(data);
      const phrases = await (await kindOf(parameters.phrases)).train(data);
      const { card, payload } = combineClassic(words, phrases);
      // The card lists the caller's data by itself; only what a part brought along is added.
      const given = data.sources?.length ?? 1;
      return { payload, sources: card.trainedOn.slice(given) };
    },
    async restore(payload, _, options) {
      const load = async (file: ModelFile): Promise<Predictor> => (await kindOf(file.card.name)).load(file, options);
      const [words, phrases] = unpack(payload);
      return merge(await load(words), await load(phrases));
    },
    async describe(payload) {
      const describe = async (role: string, file: ModelFile): Promise<string> => {
        const { name, parameters } = file.card;
        return `${role}: ${name} ${JSON.stringify(parameters)}\n\n${await (await kindOf(name)).inspect(file)}`;
      };
      const [words, phrases] = unpack(payload);
      return `${await describe("Prosodic words", words)}\n\n${await describe("Phrases", phrases)}`;
    },
  });
}
