#!/usr/bin/env node
import { run } from "./program.ts";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // The reader has all that it wants, as in `yunlu predict book.txt | head`.
  if (error.code === "EPIPE") process.exit(0);
  process.stderr.write(`yunlu: cannot write the output: ${error.message}\n`);
  process.exit(1);
});
// With nobody left to read progress, the work itself can still finish.
process.stderr.on("error", () => {});

process.exitCode = await run(process.argv.slice(2), process);
// A command that fails may leave a read waiting on a pipe, which would keep the process alive.
if (process.exitCode !== 0) process.stdin.destroy();
