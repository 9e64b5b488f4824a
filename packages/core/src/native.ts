// Node's own code spares a start the time that loading and warming up the portable libraries takes.
// The package's "imports" give every other platform portable.ts in its place.
import { createHash } from "node:crypto";
import { inflateRawSync } from "node:zlib";

export const sha256 = (bytes: Uint8Array): Uint8Array => createHash("sha256").update(bytes).digest();

export const inflate = (bytes: Uint8Array): Uint8Array => inflateRawSync(bytes);
