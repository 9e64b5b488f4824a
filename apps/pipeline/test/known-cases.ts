// Every test case that training data must not hold.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { dataFolder, inWorkspace } from "../src/shared/paths.ts";

/** Without blank lines and comments. */
export const linesOf = (file) =>
  readFileSync(file, "utf8")
    .split("\n")
    .flatMap((line, index) => (line.trim() && !/^\s*(#|\/[/*])/.test(line) ? [{ line, number: index + 1 }] : []));
const filesIn = (folder, pattern) =>
  existsSync(folder) ? readdirSync(folder).flatMap((name) => (pattern.test(name) ? [join(folder, name)] : [])) : [];

const jsonCases = (file) =>
  linesOf(file).map(({ line }) => {
    const { text = "", kind, whole } = JSON.parse(line);
    return { text, unseen: /newer word|no dictionary/.test(kind) ? whole : [] };
  });

/** The repository's cases, and any in a folder `cases` beside YUNLU_DATA. */
export const CASES = [
  ...filesIn(inWorkspace("packages"), /./)
    .map((folder) => join(folder, "test"))
    .concat(join(dataFolder(), "../cases"))
    .flatMap((folder) => filesIn(folder, /\.jsonl$/).flatMap(jsonCases)),
  ...linesOf(inWorkspace("packages/reading/test/pinyin-cases.tsv")).map(({ line }) => ({ text: line.split("\t")[0] })),
  ...linesOf(inWorkspace("data/words/unseen.txt")).map(({ line }) => ({ text: line.replace(/[[\]]/g, "") })),
];
