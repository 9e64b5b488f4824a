import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { importFault, importFaults, readSources } from "../src/checks/import-direction.ts";
import { importRings } from "../src/checks/import-rings.ts";
import { pipelineTargets } from "../src/nx/pipeline-targets.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const read = (path) => readFileSync(join(root, path), "utf8");
const under = (top) => readdirSync(join(root, top)).map((name) => `${top}/${name}`);

test("imports point one way", () => {
  expect(importFaults(root)).toEqual([]);
});

test("no files and no packages import each other in a ring", () => {
  expect(importRings(readSources(root))).toEqual([]);
});

test("a ring is found through types, dynamic imports and packages", () => {
  const sources = new Map([
    ["packages/a/src/x.ts", 'import type { Y } from "./in/y.ts"; import { b } from "@yunlu/b/part";'],
    ["packages/a/src/in/y.ts", 'await import("../x.ts");'],
    ["packages/b/src/z.ts", 'export { a } from "@yunlu/a";'],
  ]);
  expect(importRings(sources)).toEqual([
    "packages/a/src/x.ts → packages/a/src/in/y.ts → packages/a/src/x.ts",
    "packages/a → packages/b → packages/a",
  ]);
});

test.each([
  ["packages/output/src/a.ts", "@yunlu/predictor", "towards core"],
  ["packages/lexical/src/a.ts", "@yunlu/model-svm", "towards core"],
  ["packages/model-svm/src/a.ts", "@yunlu/predictor", "towards core"],
  ["packages/predictor/src/a.ts", "@yunlu/cli", "towards core"],
  ["apps/cli/src/a.ts", "@yunlu/test-toys", "towards core"],
  ["packages/model-svm/src/a.ts", "@yunlu/corpus", "cannot use files"],
  ["packages/core/src/a.ts", "../../lexical/src/index.ts", "outside its project"],
  ["apps/cli/src/a.ts", "@yunlu/syntax", "does not list it"],
])("%s may not import %s", (file, imported, reason) => {
  expect(importFault(file, imported, ["@yunlu/corpus"])).toContain(reason);
});

test.each([...under("packages"), ...under("apps"), "tools"])("%s has the four targets", (project) => {
  const scripts = Object.keys(JSON.parse(read(`${project}/package.json`)).scripts);
  expect(scripts).toEqual(expect.arrayContaining(["build", "test", "lint", "typecheck"]));
});

test("a family's targets depend on its own model packages, and never on the test split", () => {
  const targets = pipelineTargets(root);
  const modelsOf = (target) => new Set(JSON.stringify(targets[target].inputs).match(/model-[a-z-]+(?=\/)/g));
  expect(modelsOf("train-maxent")).toEqual(new Set(["model-maxent"]));
  expect(modelsOf("calibrate-trbl")).toEqual(new Set(["model-trbl", "model-cart"]));
  expect(JSON.stringify(targets["calibrate-svm"].inputs).match(/prepared\/[^"]+/g)).toEqual(
    ["info", "train", "dev"].map((part) => `prepared/prosody/${part}.json`),
  );
});

test("links between the pages of the manual lead somewhere", () => {
  const docs = readdirSync(join(root, "docs"), { recursive: true }).map((name) => `docs/${name}`);
  const pages = ["README.md", "README.zh.md", ...docs, ...under("packages").map((folder) => `${folder}/README.md`)];
  const withoutCode = (page) => read(page).replace(/^```[^]*?^```|``.+?``|`[^`\n]*`/gm, "");
  const anchorsOf = (page) =>
    Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\p{L}\p{N} -]/gu, "")
        .replaceAll(" ", "-"),
    );
  const leadsSomewhere = ([page, link]) => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return existsSync(join(root, target)) && (!anchor || anchorsOf(target).includes(anchor));
  };
  const broken = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) => [...withoutCode(page).matchAll(/\]\((?!https?:)([^)]+)/g)].map(([, link]) => [page, link]))
    .filter((link) => !leadsSomewhere(link));
  expect(broken).toEqual([]);
});

test("the root package, which npm installs by itself, has the catalog's versions", () => {
  const catalog = [...read("pnpm-workspace.yaml").matchAll(/^ {2}"?([^\s":]+)"?: (\^?\d\S+)$/gm)];
  expect(Object.fromEntries(catalog.map(([, name, range]) => [name, range]))).toMatchObject(
    JSON.parse(read("package.json")).dependencies,
  );
});

test("the manual imports only entry points that the root package has", () => {
  const { exports } = JSON.parse(read("package.json"));
  const pages = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  const imported = pages.flatMap((page) => [...read(`docs/${page}`).matchAll(/ from "(@?yunlu[^"?]*)/g)]);
  expect(imported.map(([, name]) => name).filter((name) => !exports[name.replace(/^yunlu/, ".")])).toEqual([]);
});

test("a package that holds weights does not claim the MIT licence for them", () => {
  const withWeights = under("packages").filter((folder) => existsSync(join(root, folder, "weights")));
  for (const folder of [".", ...withWeights])
    expect(JSON.parse(read(`${folder}/package.json`)).license, folder).toBe("SEE LICENSE IN README.md");
});
