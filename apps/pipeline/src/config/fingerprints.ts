import { createHash } from "node:crypto";
import { readBytes } from "@yunlu/corpus";
import { FAMILIES } from "../shared/families.ts";
import { loadConfig } from "./config.ts";
import { filesOf, type Located, locateCorpora, STARTER } from "./locate-corpora.ts";

const hashFile = (path: string): string => createHash("sha256").update(readBytes(path)).digest("hex");

const describe = (corpus: Located): object => ({ ...corpus, hashes: filesOf(corpus).map(hashFile) });

/**
 * What each task depends on that Nx cannot see: its part of the config, and the content of corpus files, which are
 * ignored by git or lie outside the workspace.
 */
export function fingerprints(): Record<string, unknown> {
  const config = loadConfig();
  const { seed, split } = config;
  const { prosody, treebank, text } = locateCorpora(config);
  const grids = Object.keys(FAMILIES).map((family) => [`grid-${family}`, config.grid(family, (value) => value)]);
  return {
    seed,
    prosody: { split, corpus: describe(prosody) },
    treebank: { split, corpus: describe(treebank ?? STARTER) },
    text: text.map(describe),
    ...Object.fromEntries(grids),
  };
}
