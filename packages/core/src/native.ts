import { sha256 as portableSha256 } from "@noble/hashes/sha2";
import { inflateSync as portableInflate } from "fflate";

// Node's own code spares a model's start-up the time that cold JavaScript takes. Browsers, and Node before 20.16, have
// no `getBuiltinModule`; asking through it, and not by import, keeps bundlers from looking for these modules.

export function sha256(bytes: Uint8Array): Uint8Array {
  const crypto = globalThis.process?.getBuiltinModule?.("node:crypto");
  return crypto ? crypto.createHash("sha256").update(bytes).digest() : portableSha256(bytes);
}

export function inflate(bytes: Uint8Array): Uint8Array {
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  return zlib ? zlib.inflateRawSync(bytes) : portableInflate(bytes);
}
