// Runs the code that gathers the open model's data over a stand-in data folder, and watches which files it opens.
import fs, { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { AISHELL, OPEN_SOURCES } from "../src/neural/open-sources.ts";
import { encoderData } from "../src/neural/open-text.ts";
import { RECIPES } from "../src/neural/recipes.ts";
import { SILENCES } from "../src/neural/silences.ts";
import { inWorkspace } from "../src/shared/paths.ts";
import { PAUSE_TEST_FILES } from "../src/shared/pause-tests.ts";
import { taughtBy } from "../src/teacher/taught.ts";

const folder = mkdtempSync(join(tmpdir(), "yunlu-provenance-"));
const listed = OPEN_SOURCES.flatMap(({ files }) => files);
/** These are opened only to leave their sentences out. */
const tests = [...PAUSE_TEST_FILES, SILENCES];
const allowed = [...listed, ...tests, "data/teachers/open.labels.gz"];

function standIn(file) {
  if (file.endsWith(".conllu")) return "1\t好\t好\tADJ\t_\t_\t0\troot\t_\t_\n\n";
  if (file === AISHELL.files[0]) return "SSB00050001||你好%世界$\n";
  return file.endsWith(".tsv") ? "春天\t到了\n" : file.startsWith("words/") ? "春天 3 n\n" : "春天 到 了 。\n";
}

beforeAll(() => {
  vi.stubEnv("YUNLU_DATA", folder);
  vi.stubEnv("YUNLU_ARTIFACTS", join(folder, "artifacts"));
  for (const file of [...listed, ...tests].filter((each) => !each.startsWith("data/"))) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), standIn(file));
  }
});
afterAll(() => rmSync(folder, { recursive: true }));

/** The files that `work` opens or tries to open, from the data folder or the workspace, but for code. */
async function filesOpenedBy(work) {
  const spies = [
    ...["readFileSync", "openSync", "createReadStream"].map((name) => vi.spyOn(fs, name)),
    ...["readFile", "open"].map((name) => vi.spyOn(fs.promises, name)),
  ];
  syncBuiltinESMExports();
  const failure = await work().catch((error) => error);
  const paths = spies.flatMap(({ mock }) => mock.calls.map(([path]) => String(path)));
  vi.restoreAllMocks();
  syncBuiltinESMExports();
  const files = paths
    .filter((path) => !/node_modules|\.[cm]?[jt]s$|^\d+$/.test(path))
    .map((path) => relative(path.startsWith(folder) ? folder : inWorkspace(), path));
  return { files: [...new Set(files)].sort(), failure };
}

test("the open model, its encoder and its teacher open just the listed files", async () => {
  const { teacher, data, parameters } = RECIPES.open;
  const { files, failure } = await filesOpenedBy(async () => {
    encoderData();
    await data();
    await taughtBy(teacher);
  });
  expect(failure).toBeUndefined();
  expect(files).toEqual(allowed.toSorted());
  // It starts from the shipped encoder, and from no other model.
  expect(Object.values(parameters).filter((value) => typeof value === "string")).toEqual([]);
});

test("the same watch sees the default model open what Baker's teacher labelled", async () => {
  const { files } = await filesOpenedBy(() => taughtBy(RECIPES.neural.teacher));
  expect(files.filter((file) => !allowed.includes(file))).toContain("data/teachers/baker.labels.gz");
});
