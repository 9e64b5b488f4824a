import { deflateSync } from "fflate";
import { unpackTrusted } from "./trusted.ts";
import { type Schema, validate } from "./validate.ts";

/** A model payload of deflated JSON. */
export function packJson(value: unknown): Uint8Array {
  return deflateSync(new TextEncoder().encode(JSON.stringify(value)), { level: 6 });
}

export function unpackJson<T>(payload: Uint8Array, schema: Schema<T>): T {
  return validate(schema, unpackTrusted(payload), "invalid model data");
}
