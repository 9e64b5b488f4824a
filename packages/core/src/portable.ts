// native.ts for browsers.
export { sha256 } from "@noble/hashes/sha2";
export { inflateSync as inflate } from "fflate";
