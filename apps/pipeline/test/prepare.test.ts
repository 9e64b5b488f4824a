import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type } from "arktype";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { loadConfig } from "../src/config/config.ts";
import { containsAnyOf } from "../src/prepare/held-out.ts";
import { inArtifacts, inWorkspace } from "../src/shared/paths.ts";
import { readInfo, readPassages, readSplit } from "../src/shared/prepared.ts";
import calibrate from "../src/steps/calibrate.ts";
import prepareProsody from "../src/steps/prepare-prosody.ts";
import prepareText from "../src/steps/prepare-text.ts";
import prepareTreebank from "../src/steps/prepare-treebank.ts";
import train from "../src/steps/train.ts";

let folder;
function write(name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}
const lines = (from, to) =>
  Array.from({ length: to - from }, (_, index) => `u${from + index}\t第${from + index}只#1小猫#1睡了#4。\n`).join("");
const ids = (side) => readSplit("prosody", side).map(({ id }) => id);

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "yunlu-"));
  write("my.yaml", "");
  vi.stubEnv("YUNLU_CONFIG", join(folder, "my.yaml"));
  vi.stubEnv("YUNLU_DATA", join(folder, "data"));
  vi.stubEnv("YUNLU_ARTIFACTS", join(folder, "artifacts"));
  vi.spyOn(console, "error").mockImplementation(() => {});
});
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

test.each([
  ["seed: 1\nsede: 2", /my\.yaml:2: .*sede/],
  ["\nsplit:\n  dev: 0.1\n  test: 7", /my\.yaml:4: .*split\.test/],
  ["grids:\n  svn: {}", /my\.yaml:2: svn is none of probability/],
  ["corpora:\n  prosody: { name: a, files: [a], dev: [b] }", /my\.yaml:2: .*dev and test/],
  ["corpora:\n  prosody: { name: a, files: [a], trainIds: b }", /my\.yaml:2: .*devIds and testIds with trainIds/],
  ["seed: 1\nseed: 2", /my\.yaml:2: .*unique/],
])("the config %j is refused at its line", (text, message) => {
  write("my.yaml", text);
  expect(loadConfig).toThrow(message);
});

test("a user's config replaces only what it mentions", () => {
  write("my.yaml", "seed: 5\ngrids:\n  svm:\n    c: x");
  const config = loadConfig();
  expect([config.seed, config.prosody.name]).toEqual([5, "Baker"]);
  expect(config.grid("probability", type({ eta: "number[]" })).eta).toContain(0.2);
  expect(() => config.grid("svm", type({ c: "number" }))).toThrow(/my\.yaml:4: grids\.svm: c must be a number/);
});

test("a data folder without the corpus is an error, not the starter", async () => {
  await expect(prepareProsody()).rejects.toThrow(/000001-010000\.txt: no such file/);
});

test("id lists split the corpus; where they match nothing, the seed does", async () => {
  write("data/baker/000001-010000.txt", lines(0, 30));
  await prepareProsody();
  expect([ids("train").length, ids("dev").length, ids("test").length]).toEqual([24, 3, 3]);
  write("data/baker/dev.ids", "u1\r\nu2\r\n");
  write("data/baker/test.ids", "\ufeffu3");
  await prepareProsody();
  expect([ids("dev"), ids("test")]).toEqual([["u1", "u2"], ["u3"]]);
});

test("a user's own corpus is prepared, and its held-out sentences stay out of training and text", async () => {
  const prosody = "{ name: mine, files: [t*.txt], dev: [d.txt], test: [e.txt] }";
  write("my.yaml", `corpora:\n  prosody: ${prosody}\n  text: [{ name: more, files: [more.txt] }]`);
  write("t1.txt", lines(0, 2));
  write("t2.txt", lines(2, 5));
  write("d.txt", lines(4, 6));
  write("e.txt", lines(6, 7));
  write("more.txt", "看，第6只小猫，睡了！\n天亮了，该起床了。\n");
  await prepareProsody();
  await prepareText();
  await prepareTreebank();
  expect([ids("train"), ids("dev"), ids("test")]).toEqual([["u0", "u1", "u2", "u3"], ["u4", "u5"], ["u6"]]);
  const passages = [...readPassages("text").passages];
  expect(passages.map(({ text }) => text)).toEqual(["天亮了，该起床了。"]);
  expect(passages[0].words.at(-1)).toEqual({ text: "。", start: 8, pos: "w" });
  expect([readInfo("prosody").starter, readInfo("treebank").starter]).toEqual([false, true]);
});

const linesOf = (path) => readFileSync(inWorkspace(path), "utf8").trim().split("\n");

test("the committed ids are 7,400, 1,000 and 1,000 different utterances", () => {
  const sides = ["train", "dev", "test"].map((side) => linesOf(`data/splits/baker/${side}.ids`));
  expect([...sides.map(({ length }) => length), new Set(sides.flat()).size]).toEqual([7400, 1000, 1000, 9400]);
});

test("utterances and text beyond what is listed change no prepared file and no model", async () => {
  const listed = new Set(["train", "dev", "test"].flatMap((side) => linesOf(`data/splits/baker/${side}.ids`)));
  const sentences = linesOf("data/starter/sentences.txt").map((line) => line.split("\t")[1]);
  const whole = sentences.slice(0, 300).map((text, index) => [String(index + 1).padStart(6, "0"), text]);
  const known = whole.filter(([id]) => listed.has(id));
  const passages = (from, to) => sentences.slice(from, to).join("\n").replace(/#\d/g, "");
  const grid = "cutoff: 2, epochs: 1, l2: 1, split: [7], lambda1: [0.9], miThreshold: [0], maxErrorRate: [0.3]";
  write("my.yaml", `grids:\n  maxent: { ${grid}, wordsPerBreak: [3] }`);

  async function artifactsFrom(utterances) {
    write("data/baker/000001-010000.txt", utterances.map((fields) => fields.join("\t")).join("\n"));
    for (const step of [prepareProsody, prepareTreebank, prepareText]) await step();
    await calibrate("maxent");
    await train("maxent");
    const files = readdirSync(inArtifacts(), { recursive: true }).filter((name) => name.includes("."));
    return Object.fromEntries(files.map((name) => [name, readFileSync(inArtifacts(name), "base64")]));
  }
  write("data/pku/199801.txt", passages(300, 500));
  const before = await artifactsFrom(known);
  expect(known.length).toBeLessThan(whole.length);

  for (const file of ["open-text/a.txt", "more-text/a.txt", "pku/199802.txt"])
    write(`data/${file}`, passages(500, 700));
  expect(await artifactsFrom(whole)).toEqual(before);

  // What is listed does count.
  const model = join("models", "maxent.model");
  write("data/pku/199801.txt", passages(300, 700));
  expect((await artifactsFrom(whole))[model]).not.toBe(before[model]);
});

test("an unlabelled corpus is refused", async () => {
  write("data/baker/000001-010000.txt", "\n没有标记。");
  await expect(prepareProsody()).rejects.toThrow(/000001-010000\.txt:2: the utterance has no breaks/);
});

test("a short held-out sentence matches only an equal passage", () => {
  expect(["谢谢你！", "谢谢你的小猫和小狗"].map(containsAnyOf(["谢谢你。"]))).toEqual([true, false]);
});
