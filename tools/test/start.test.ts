import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { pipelineTargets } from "../src/nx/pipeline-targets.ts";
import { progressOf, runQuietly, tasksFor } from "../src/nx/quiet-run.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const targets = pipelineTargets(root);
const tasks = tasksFor(targets, "report");

function shown(isTTY) {
  let text = "";
  const hear = progressOf(tasks, { isTTY, write: (part) => (text += part) });
  hear("Using the starter corpus.");
  for (const task of [...tasks].toReversed()) {
    hear(`> nx run pipeline:${task}  [local cache]`);
    hear(`> node apps/pipeline/src/main.ts ${task}`);
  }
  return text;
}

test("the report needs every cached step, and no other", () => {
  const cached = Object.keys(targets).filter((name) => targets[name].cache && targets[name].command);
  expect([...tasks].sort()).toEqual(cached.sort());
});

test("progress is the corpus and six lines in a log, or one line on a terminal", () => {
  const last = `${tasks.size}/${tasks.size} steps (report)`;
  const logged = shown(false).trimEnd().split("\n");
  expect([logged.length, logged[0], logged.at(-1)]).toEqual([7, "Using the starter corpus.", last]);
  const onScreen = shown(true)
    .split("\n")
    .map((line) => line.split("\r\u001b[K").at(-1));
  expect(onScreen).toEqual(["Using the starter corpus.", last, ""]);
});

test("a quiet run keeps both streams and the status", async () => {
  const heard = [];
  const script = "console.log('\\u001b[1m一\\u001b[0m'); console.error(process.env.WORD); process.exitCode = 3";
  const { status, log } = await runQuietly(`node -e "${script}"`, { cwd: root, env: { WORD: "二" } }, (line) =>
    heard.push(line),
  );
  expect([status, heard.sort()]).toEqual([3, ["一", "二"]]);
  expect(log).toContain("二\n");
});

test.skipIf(process.platform === "win32")("when a step fails, start shows the full log and fails too", () => {
  const folder = mkdtempSync(join(tmpdir(), "yunlu-"));
  writeFileSync(join(folder, "nx"), "#!/bin/sh\necho an early line\necho error: no such file\necho skipped\nexit 2\n", {
    mode: 0o755,
  });
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", "tsx", "tools/src/nx/start.ts"], {
    cwd: root,
    encoding: "utf8",
    env: { ...process.env, PATH: folder + delimiter + process.env.PATH },
  });
  rmSync(folder, { recursive: true });
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(/an early line\nerror: no such file\nskipped\n\nerror: no such file\n$/);
});

test("new shipped weights rerun the leaderboard, and retrain nothing", () => {
  const reading = Object.keys(targets).filter((name) =>
    targets[name].inputs?.some((input) => /weights\/(?!encoder)/.test(input)),
  );
  expect(reading).toEqual(["leaderboard"]);
  expect(targets["calibrate-neural"].inputs).toContain("{workspaceRoot}/packages/model-neural/weights/encoder.model");
});
