// `pnpm start`: the whole pipeline, showing only progress, a few marked sentences and where the report is.
// It runs before any build, so it imports no workspace package.
import { fileURLToPath } from "node:url";
import { pipelineTargets } from "./pipeline-targets.ts";
import { progressOf, runQuietly, tasksFor } from "./quiet-run.ts";

const root = fileURLToPath(new URL("../../..", import.meta.url));
const targets = pipelineTargets(root);
const demo = targets.demo!;
const report = ["nx run pipeline:report --output-style=static --nx-bail", ...process.argv.slice(2)].join(" ");

console.error("Training every model and rerunning the five papers. Unchanged steps come from the cache.");
const trained = await runQuietly(report, { cwd: root }, progressOf(tasksFor(targets, "report"), process.stderr));
const { status, log } =
  trained.status === 0 ? await runQuietly(demo.command!, { cwd: root, ...demo.options }) : trained;

if (status === 0) process.stdout.write(`\n${log}`);
else {
  // Nx ends with a long list of the tasks that it skipped, so the cause is repeated under it.
  const causes = log.match(/^error: .*\n/gm) ?? [];
  process.stderr.write(`\nThe pipeline failed. Its full log:\n${log}\n${causes.join("")}`);
}
process.exitCode = status;
