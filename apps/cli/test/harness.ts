import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { afterAll, expect } from "vitest";
import { run } from "../src/program.ts";

export const folder = mkdtempSync(join(tmpdir(), "yunlu-"));
afterAll(() => rmSync(folder, { recursive: true }));

export function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** Runs the command in this process. `stdin` is a string, bytes, or an async iterable of bytes. */
export async function yunlu(args, { stdin = "", env = {}, terminal = false, onOutput } = {}) {
  const result = { stdout: "", stderr: "" };
  const sink = (name) =>
    new Writable({
      write(piece, _, done) {
        result[name] += piece;
        if (name === "stdout") onOutput?.(String(piece));
        done();
      },
    });
  const source = stdin[Symbol.asyncIterator] ? stdin : Readable.from([Buffer.from(stdin)]);
  const stderr = Object.assign(sink("stderr"), { isTTY: terminal });
  const code = await run(args, { stdin: source, stdout: sink("stdout"), stderr, env });
  return { code, ...result };
}

/** The output of a run that must succeed. */
export async function succeed(args, options) {
  const { code, stdout, stderr } = await yunlu(args, options);
  expect(code, stderr).toBe(0);
  return stdout;
}

/** A run must fail with this code and one message of one line. */
export async function expectFailure(args, message, { code = 1, ...options } = {}) {
  const result = await yunlu(args, options);
  expect(result.stderr).toContain(message);
  expect(result.stderr).toMatch(/^yunlu: [^\n]*\n$/);
  expect(result.code).toBe(code);
}

const starterLines = readFileSync(new URL("../../../data/starter/sentences.txt", import.meta.url), "utf8").split("\n");
export const starter = (from, to) => `${starterLines.slice(from, to).join("\n")}\n`;

/** A model that never joins two of jieba's words, so that its output can be foreseen. */
export async function wordModel() {
  const path = join(folder, "words.model");
  await succeed(["train", "probability", file("few.txt", starter(0, 30)), "--set", "eta=1", "-o", path]);
  return path;
}
