import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { spellOut } from "../src/numbers/index.ts";

const folder = join(process.env.YUNLU_DATA ?? "", "numbers");
const letters = (text) => text.normalize("NFKC").replace(/[^\p{L}\p{N}]/gu, "");
const loosely = (text) => text.replaceAll("两", "二").replaceAll("幺", "一");
// Both projects read a long string of digits with no context as an amount, and yunlu reads it as a code.
const BARE_DIGITS = /^\d{5,}$/;

function casesOf(project, separator) {
  return readdirSync(join(folder, project))
    .filter((name) => name.endsWith(".txt"))
    .flatMap((name) => readFileSync(join(folder, project, name), "utf8").split("\n"))
    .map((line) => line.split(separator).map((side) => side.trim()))
    .filter(([written, said]) => said && /[\d０-９]/.test(written) && !BARE_DIGITS.test(written));
}

test.skipIf(!existsSync(folder)).each([
  ["wetext", "=>"],
  ["nemo", "~"],
])("nine in ten of %s's cases read the same (needs YUNLU_DATA/numbers)", (project, separator) => {
  const pairs = casesOf(project, separator).map(([written, said]) => [letters(spellOut(written)), letters(said)]);
  const same = pairs.filter(([ours, theirs]) => ours === theirs).length;
  const alike = pairs.filter(([ours, theirs]) => loosely(ours) === loosely(theirs)).length;
  console.log(`${project}: ${pairs.length} cases, ${same} the same, ${alike} but for 两/二 and 幺/一`);
  expect(same / pairs.length).toBeGreaterThan(0.9);
});
