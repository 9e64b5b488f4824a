import {
  type Break,
  completeBreaks,
  decodeModel,
  InputError,
  type ModelFile,
  type ModelKind,
  type Predictor,
} from "@yunlu/core";
import { defineWordModel } from "@yunlu/lexical";
import { type } from "arktype";
import { checkParts, combineClassic, HEAD_BYTES, PHRASE_MODELS, WORD_MODELS } from "./combine-classic.ts";

function unpack(payload: Uint8Array): [words: ModelFile, phrases: ModelFile] {
  if (payload.length < HEAD_BYTES) throw new InputError("invalid model data: classic holds no models");
  const middle = HEAD_BYTES + new DataView(payload.buffer, payload.byteOffset).getUint32(0, true);
  const words = decodeModel(payload.subarray(HEAD_BYTES, middle));
  const phrases = decodeModel(payload.subarray(middle));
  checkParts(words, phrases);
  return [words, phrases];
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
  return defineWordModel({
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
