import { unpackJson } from "@yunlu/core";
import { type } from "arktype";
import { type Header, openPayload, type StoredNetwork } from "./payload.ts";

const perLevel = type(["number", "number", "number"]);
const decision = type({ slopes: perLevel, shifts: perLevel, thresholds: perLevel });
const common = type({
  shape: {
    embedding: "8 <= number % 8 <= 512",
    width: "16 <= number % 16 <= 1024",
    layers: "1 <= number.integer <= 8",
  },
  characters: "string",
  tags: "string[]",
  "decisions?": { punctuated: decision, unpunctuated: decision, "commaMargin?": "number" },
});
const headerSchema = type.or(
  common.and({ version: "1", words: "string", pairs: "number[]" }),
  common.and({ version: "2", nodes: "number.integer >= 1", pairs: "number.integer >= 0" }),
);

/** Reads anybody's payload, and refuses one whose header is not as it should be. */
export function readPayload(payload: Uint8Array): StoredNetwork {
  return openPayload(payload, (bytes): Header => unpackJson(bytes, headerSchema));
}
