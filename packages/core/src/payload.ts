import { deflateSync } from "fflate";
import { InputError } from "./errors.ts";
import { inflate } from "./native.ts";
import { type Schema, validate } from "./validate.ts";

/** A model payload of deflated JSON. */
export function packJson(value: unknown): Uint8Array {
  return deflateSync(new TextEncoder().encode(JSON.stringify(value)), { level: 6 });
}

export function unpackJson<T>(payload: Uint8Array, schema: Schema<T>): T {
  let value: unknown;
  try {
    value = JSON.parse(new TextDecoder().decode(inflate(payload)));
  } catch {
    throw new InputError("the model's data is not deflated JSON");
  }
  return validate(schema, value, "invalid model data");
}
