import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { readBytes } from "@yunlu/corpus";
import { FAMILIES } from "../shared/families.ts";
import { inWorkspace } from "../shared/paths.ts";
import { loadConfig } from "./config.ts";
import { filesOf, type Located, locateCorpora, STARTER } from "./locate-corpora.ts";

const hashFile = (path: string): string => createHash("sha256").update(readBytes(path)).digest("hex");

const describe = (corpus: Located): object => ({ ...corpus, hashes: filesOf(corpus).map(hashFile) });

/** The hashes of the data files that a grid names, such as a list of templates. */
function namedFiles(value: unknown): string[] {
  if (typeof value === "object" && value) return Object.values(value).flatMap(namedFiles);
  if (typeof value !== "string" || !/\.\w+$/.test(value)) return [];
  const path = resolve(inWorkspace(), value);
  return existsSync(path) ? [hashFile(path)] : [];
}

/**
 * What each task depends on that Nx cannot see: its part of the config, and the content of corpus files, which are
 * ignored by git or lie outside the workspace.
 */
export function fingerprints(): Record<string, unknown> {
  const config = loadConfig();
  const { seed, split } = config;
  const { prosody, treebank, text } = locateCorpora(config);
  const grids = Object.keys(FAMILIES).map((family) => {
    const grid = config.grid(family, (value) => value);
    return [`grid-${family}`, { grid, files: namedFiles(grid) }];
  });
  return {
    seed,
    prosody: { split, corpus: describe(prosody) },
    treebank: { split, corpus: describe(treebank ?? STARTER) },
    text: text.map(describe),
    ...Object.fromEntries(grids),
  };
}
