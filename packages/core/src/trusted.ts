import { InputError } from "./errors.ts";
import { inflate } from "#platform";

/** `unpackJson` without a schema, for the files that ship. */
export function unpackTrusted(payload: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(inflate(payload)));
  } catch {
    throw new InputError("the model's data is not deflated JSON");
  }
}
