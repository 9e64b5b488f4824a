import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import type { TargetConfiguration } from "nx/src/devkit-exports.js";

export interface Finished {
  status: number;
  /** Both streams, line by line as they came. */
  log: string;
}

/** Runs a shell command without showing its output. `hear` gets each line, without colours. */
export function runQuietly(
  command: string,
  options: { cwd: string; env?: NodeJS.ProcessEnv },
  hear?: (line: string) => void,
): Promise<Finished> {
  const env = { ...process.env, ...options.env };
  const child = spawn(command, { cwd: options.cwd, env, shell: true, stdio: ["ignore", "pipe", "pipe"] });
  let log = "";
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (line) => {
      log += `${line}\n`;
      hear?.(stripVTControlCharacters(line));
    });
  }
  return new Promise((resolve) => {
    child.on("error", (error) => resolve({ status: 1, log: `${log}${error.message}\n` }));
    child.on("close", (status) => resolve({ status: status ?? 1, log }));
  });
}

/** A target, and all that Nx runs before it. */
export function tasksFor(targets: Record<string, TargetConfiguration>, target: string): Set<string> {
  const tasks = new Set([target]);
  for (const task of tasks) for (const before of targets[task]?.dependsOn ?? []) tasks.add(before as string);
  return tasks;
}

const FINISHED_TASK = /nx run pipeline:([\w-]+)/;
/** How `prepare-prosody` says which corpus it took. */
const CORPUS = /^Using /;
/** A log gets a line for each of this many parts of the work. */
const LOGGED_PARTS = 6;

/** Turns Nx's static output into progress: one rewritten line on a terminal, and a few lines in a log. */
export function progressOf(
  tasks: ReadonlySet<string>,
  output: { isTTY?: boolean; write(text: string): unknown },
): (line: string) => void {
  const done = new Set<string>();
  const clear = output.isTTY ? "\r\u001b[K" : "";
  const partOf = (count: number): number => Math.floor((LOGGED_PARTS * count) / tasks.size);
  return (line) => {
    if (CORPUS.test(line)) output.write(`${clear}${line}\n`);
    const task = FINISHED_TASK.exec(line)?.[1];
    if (task === undefined || !tasks.has(task) || done.has(task)) return;
    done.add(task);
    const shown = `${done.size}/${tasks.size} steps (${task})`;
    if (output.isTTY) output.write(`${clear}${shown}${done.size === tasks.size ? "\n" : ""}`);
    else if (partOf(done.size) > partOf(done.size - 1)) output.write(`${shown}\n`);
  };
}
