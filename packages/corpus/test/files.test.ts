import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, expect, test } from "vitest";
import { readText, writeFileAtomic } from "../src/index.ts";

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "yunlu-"))));
afterEach(() => rmSync(folder, { recursive: true }));

test("a failed write leaves the old file and nothing else", async () => {
  const path = join(folder, "out.txt");
  writeFileSync(path, "old");
  async function* failing() {
    yield "new";
    throw new Error("stopped");
  }
  await expect(writeFileAtomic(path, failing())).rejects.toThrow("stopped");
  expect(readFileSync(path, "utf8")).toBe("old");
  expect(readdirSync(folder)).toEqual(["out.txt"]);
});

test("a write keeps a link and the file's mode, and makes folders", async () => {
  const [real, link] = [join(folder, "real"), join(folder, "link")];
  writeFileSync(real, "old", { mode: 0o600 });
  symlinkSync(real, link);
  await writeFileAtomic(link, "new");
  expect([readText(real), lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([
    "new\n",
    true,
    0o600,
  ]);
  await writeFileAtomic(join(folder, "a/b"), Uint8Array.of(65));
  expect(readText(join(folder, "a/b"))).toBe("A\n");
});

test("file errors name the file and the cause", async () => {
  expect(() => readText(join(folder, "none"))).toThrow(/none: cannot read: no such file/);
  await expect(writeFileAtomic(folder, "x")).rejects.toThrow("cannot write: it is a folder");
});
