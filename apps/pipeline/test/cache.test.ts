import { spawnSync } from "node:child_process";
import {
  appendFileSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { inWorkspace } from "../src/shared/paths.ts";

// Real Nx in a copy of the workspace, with a corpus outside it. Each test goes on from the one before.
const folder = mkdtempSync(join(tmpdir(), "yunlu-cache-"));
const copy = join(folder, "workspace");
const corpus = join(folder, "data/baker/000001-010000.txt");
const model = join(copy, "artifacts/models/probability.model");
const skipped = new Set([".git", ".nx", "artifacts", "dist", "downloads", ".vite", ".vite-temp"]);
cpSync(inWorkspace(), copy, {
  recursive: true,
  verbatimSymlinks: true,
  filter: (path) => path === inWorkspace() || (!skipped.has(basename(path)) && path !== inWorkspace("node_modules")),
});
symlinkSync(inWorkspace("node_modules"), join(copy, "node_modules"));
mkdirSync(join(folder, "data/baker"), { recursive: true });
cpSync(inWorkspace("data/starter/sentences.txt"), corpus);
writeFileSync(join(folder, "data/baker/dev.ids"), "s0001 s0002");
writeFileSync(join(folder, "data/baker/test.ids"), "s0003");
writeFileSync(join(folder, "my.yaml"), "");
afterAll(() => rmSync(folder, { recursive: true }));

/** The tasks that ran instead of coming from the cache. */
function tasksRun() {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(NX_|YUNLU_|FORCE_COLOR)/.test(name));
  const env = { YUNLU_DATA: join(folder, "data"), YUNLU_CONFIG: join(folder, "my.yaml"), NO_COLOR: "1" };
  const { stdout, stderr, status } = spawnSync(
    inWorkspace("node_modules/.bin/nx"),
    ["run", "pipeline:train-probability", "--output-style=static"],
    {
      cwd: copy,
      encoding: "utf8",
      env: { ...Object.fromEntries(inherited), ...env, NX_CACHE_DIRECTORY: join(folder, "cache") },
    },
  );
  expect(status, stdout + stderr).toBe(0);
  const tasks = [...stdout.matchAll(/nx run pipeline:([\w-]+)(.*)/g)];
  expect(tasks, stdout).toHaveLength(4);
  return tasks.filter(([, , note]) => !note.includes("cache")).map(([, task]) => task);
}

test("a second run is all cache hits, and restores the same bytes", () => {
  expect(tasksRun()).toHaveLength(4);
  const bytes = readFileSync(model);
  rmSync(join(copy, "artifacts"), { recursive: true });
  expect(tasksRun()).toEqual([]);
  expect(readFileSync(model)).toEqual(bytes);
});

test("another family's code and grid retrain nothing", () => {
  appendFileSync(join(copy, "packages/model-svm/src/index.ts"), "// changed\n");
  appendFileSync(join(copy, "apps/pipeline/src/papers/dong-tao-xu-2005/svm.ts"), "// changed\n");
  writeFileSync(join(folder, "my.yaml"), "grids: { svm: { changed: true } }");
  expect(tasksRun()).toEqual(["configure"]);
});

test("the family's own code does", () => {
  appendFileSync(join(copy, "packages/model-probability/src/index.ts"), "// changed\n");
  expect(tasksRun()).toEqual(["calibrate-probability", "train-probability"]);
});

test("so does its grid", () => {
  writeFileSync(join(folder, "my.yaml"), "grids: { probability: { eta: [0.33] } }");
  expect(tasksRun()).toEqual(["configure", "calibrate-probability", "train-probability"]);
  expect(readFileSync(model, "latin1")).toContain('"eta":0.33');
});

test("so does a corpus file outside the workspace", () => {
  const before = readFileSync(model);
  appendFileSync(corpus, "x1\t又来了#1一只#1小猫#4。\n");
  expect(tasksRun()).toHaveLength(4);
  expect(readFileSync(model)).not.toEqual(before);
});
