import { InputError, packJson, unpackJson } from "@yunlu/core";
import { type } from "arktype";
import { Adhesion } from "./adhesion.ts";
import { FeatureIndex } from "./features.ts";
import { PunctuationModel, WEIGHT_STEPS } from "./punctuation-model.ts";
import { TEMPLATE_SYNTAX } from "./templates.ts";

const count = type("number.integer >= 0");

const schema = type({
  words: "string[]",
  tags: "string[]",
  // Each key is stored as its distance from the one before, which keeps the numbers short.
  templates: type({ name: TEMPLATE_SYNTAX, keyGaps: count.array() }).array().atLeastLength(1),
  weights: "number.integer[]",
  adhesion: type({ left: "string", right: "string", information: "number", seen: count, errors: count }).array(),
});

export interface Stored {
  model: PunctuationModel;
  adhesion: Adhesion;
}

export function packPhraser({ model, adhesion }: Stored): Uint8Array {
  const { words, tags, templates } = model.features.list;
  return packJson({
    words,
    tags,
    templates: templates.map(({ name, keys }) => ({
      name,
      keyGaps: Array.from(keys, (key, index) => key - (keys[index - 1] ?? 0)),
    })),
    weights: Array.from(model.weights, (weight) => weight * WEIGHT_STEPS),
    adhesion: adhesion.pairs.map((pair) => ({ ...pair, information: Number(pair.information.toFixed(3)) })),
  });
}

export function unpackPhraser(payload: Uint8Array): Stored {
  const { words, tags, templates, weights, adhesion } = unpackJson(payload, schema);
  const features = templates.reduce((sum, { keyGaps }) => sum + keyGaps.length, 0);
  if (weights.length !== 2 * features) {
    throw new InputError(`invalid model data: ${weights.length} weights for ${features} features`);
  }
  const withKeys = templates.map(({ name, keyGaps }) => {
    let key = 0;
    return { name, keys: Float64Array.from(keyGaps).map((gap) => (key += gap)) };
  });
  const index = new FeatureIndex({ words, tags, templates: withKeys });
  return {
    model: new PunctuationModel(
      index,
      Float64Array.from(weights).map((steps) => steps / WEIGHT_STEPS),
    ),
    adhesion: new Adhesion(adhesion),
  };
}
