import { existsSync, readdirSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { InputError } from "@yunlu/core";
import { dataFolder, inWorkspace, pathFromEnv } from "../shared/paths.ts";
import type { Config, CorpusSetting } from "./config.ts";

/** A corpus whose paths are absolute and exist. */
export type Located = Omit<CorpusSetting, "folder"> & { starter?: true };

export interface Corpora {
  prosody: Located;
  /** Undefined where no treebank is at hand. */
  treebank: Located | undefined;
  text: Located[];
}

const DATA = "$DATA/";

export const STARTER: Located = {
  name: "starter corpus (model-labelled)",
  terms: "MIT",
  files: [inWorkspace("data/starter/sentences.txt"), inWorkspace("data/starter/annotated.jsonl")],
  starter: true,
};

function matching(pattern: string): string[] {
  const [folder, name] = [dirname(pattern), basename(pattern)];
  if (!name.includes("*")) return existsSync(pattern) ? [pattern] : [];
  const literal = (part: string): string =>
    part.replace(/[^\p{L}\p{N}]/gu, (sign) => `\\u{${sign.codePointAt(0)!.toString(16)}}`);
  const wanted = new RegExp(`^(?!\\.)${name.split("*").map(literal).join(".*")}$`, "u");
  const names = existsSync(folder) ? readdirSync(folder).filter((found) => wanted.test(found)) : [];
  return names.sort().map((found) => join(folder, found));
}

/** Undefined if $DATA lacks the corpus and it is not `required`. Any other missing file is an error. */
function locateCorpus({ folder, ...setting }: CorpusSetting, required = false): Located | undefined {
  const data = dataFolder();
  const absolute = (path: string): string =>
    path.startsWith(DATA) ? join(data, path.slice(DATA.length)) : resolve(folder, path);
  const absent = (path: string): boolean => path.startsWith(DATA) && matching(absolute(path)).length === 0;
  if (!required && setting.files.every(absent)) return undefined;

  const find = (path: string): string[] => {
    const found = matching(absolute(path));
    if (found.length > 0) return found;
    throw new InputError(`no such file, which the config names for ${setting.name}`, { file: absolute(path) });
  };
  // The published id lists ship with the workspace, for a data folder that has only the corpus.
  const findIds = (path: string): string => {
    const shipped = inWorkspace("data/splits", path.slice(DATA.length));
    return absent(path) && existsSync(shipped) ? shipped : find(path)[0]!;
  };
  const { files, dev, test, trainIds, devIds, testIds } = setting;
  return {
    ...setting,
    files: files.flatMap(find),
    ...(dev && test && { dev: dev.flatMap(find), test: test.flatMap(find) }),
    ...(trainIds && { trainIds: findIds(trainIds) }),
    ...(devIds && testIds && { devIds: findIds(devIds), testIds: findIds(testIds) }),
  };
}

export function locateCorpora({ prosody, treebank, text }: Config): Corpora {
  return {
    // Falling back when the user has named a data folder would pass the starter's results off as theirs.
    prosody: (prosody && locateCorpus(prosody, pathFromEnv("YUNLU_DATA") !== undefined)) ?? STARTER,
    treebank: treebank && locateCorpus(treebank),
    text: text.flatMap((setting) => locateCorpus(setting) ?? []),
  };
}

export function filesOf({ files, dev = [], test = [], trainIds, devIds, testIds }: Located): string[] {
  return [...files, ...dev, ...test, ...[trainIds, devIds, testIds].filter((file) => file !== undefined)];
}
