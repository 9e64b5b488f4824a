import { InputError } from "@yunlu/core";
import { fingerprints } from "../config/fingerprints.ts";

/** Nx runs this while it hashes `configure`. A fault is printed as the fingerprint, and `configure` then reports it. */
export default function fingerprint(): void {
  try {
    console.log(JSON.stringify(fingerprints()));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.log(error.message);
  }
}
