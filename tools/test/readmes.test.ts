import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { MODEL_NAMES, modelKind } from "@yunlu/predictor";
import { expect, test } from "vitest";

const url = (path) => new URL(`../../${path}`, import.meta.url);
const read = (path) => readFileSync(url(path), "utf8");
const families = readdirSync(url("packages")).filter((name) => name.startsWith("model-") && name !== "model-neural");
const readme = (name) => read(`packages/${name}/README.md`);
const rowsOf = (text) =>
  text
    .split("\n")
    .filter((line) => line.startsWith("|"))
    .map((line) => line.split("|").map((cell) => cell.replace(/[`\s]/g, "")));
const load = (name) => import(fileURLToPath(url(`packages/${name}/src/index.ts`)));

test.each(families)("the example of %s prints the breaks that it shows", async (name) => {
  const code = /```js\n([^]*?)```/
    .exec(readme(name))[1]
    .replace(/^import (.*) from "@yunlu\/(.*)";/gm, 'const $1 = await load("$2");')
    .replace(/^console\.log\((.*)\); \/\/ (.*#4。)$/gm, 'expect($1).toBe("$2");');
  expect.assertions(1);
  await new (async () => {}).constructor("load", "expect", "console", code)(load, expect, { log() {} });
});

test.each(families)("the README of %s has the default of each parameter", async (name) => {
  const exported = Object.entries(await load(name));
  const rows = rowsOf(readme(name));
  const kinds = exported.filter(([, value]) => MODEL_NAMES.includes(value?.name) && value.parameters);
  expect(kinds).not.toEqual([]);
  for (const [exportName, kind] of kinds) {
    for (const parameter of (await modelKind(kind.name)).parameters) {
      // A table has a row for each parameter, or for each model.
      const cells = rows.filter((row) => row.includes(parameter.name) || row[1] === exportName).flat();
      const value = JSON.stringify(parameter.default);
      expect(
        cells.some((cell) => cell === value || cell.endsWith(`;${value}bydefault`)),
        `${kind.name}: ${parameter.name} = ${value}`,
      ).toBe(true);
    }
  }
});

test("the starter corpus's README has the corpus's own figures", () => {
  const page = read("data/starter/README.md");
  const row = (name) => rowsOf(page).find((cells) => cells[1] === name);
  const lines = (name) => read(`data/starter/${name}`).trimEnd().split("\n");
  const count = ({ length }) => length.toLocaleString("en");
  const plain = (line) => (line.startsWith("{") ? JSON.parse(line).text : line.split("\t")[1].replace(/#[1-4]/g, ""));
  for (const name of readdirSync(url("data/starter")).filter((file) => file !== "README.md")) {
    const lengths = lines(name).map((line) => plain(line).length);
    const mean = lengths.reduce((sum, length) => sum + length) / lengths.length;
    const range = `${Math.min(...lengths)}–${Math.max(...lengths)},mean${mean.toFixed(1)}`;
    expect(row(name).slice(2, 4)).toEqual([count(lengths), range]);
  }

  const marks = read("data/starter/sentences.txt").match(/#[1-4]/g);
  for (const mark of new Set(marks)) {
    const same = marks.filter((other) => other === mark);
    expect(row(mark).slice(3, 5)).toEqual([count(same), `${Math.round((100 * same.length) / marks.length)}%`]);
  }
  const withLatin = lines("sentences.txt").filter((line) => /[0-9a-z]/i.test(plain(line)));
  expect(page.replaceAll("\n", " ")).toContain(`${count(withLatin)} sentences contain digits`);
  const words = lines("annotated.jsonl").flatMap((line) => JSON.parse(line).words.filter(({ pos }) => pos !== "w"));
  expect(page).toContain(`${count(words.filter(({ accent }) => accent))} of the ${count(words)} words`);
});
