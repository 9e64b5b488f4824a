import { type } from "arktype";
import { type ModelFile, openModel, sealModel } from "./envelope.ts";
import { locate } from "./errors.ts";
import { validate } from "./validate.ts";

const cardSchema = type({
  name: "string > 0",
  parameters: "Record<string, unknown>",
  seed: "number.integer",
  trainedOn: type({ name: "string", role: "string", size: "number.integer >= 0", "terms?": "string" }).array(),
  "segmenter?": "string",
  "scores?": "Record<string, number>",
});

const checked = ({ card, payload }: ModelFile): ModelFile => ({
  card: validate(cardSchema, card, "invalid model card"),
  payload,
});

export function encodeModel(model: ModelFile): Uint8Array {
  return sealModel(checked(model));
}

/** Refuses a file that is damaged, truncated or of a newer format. `file` names it in the error. */
export function decodeModel(bytes: Uint8Array, file?: string): ModelFile {
  return locate({ file }, () => checked(openModel(bytes)));
}
