import { spawn } from "node:child_process";
import { once } from "node:events";
import { text } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { file, succeed, wordModel } from "./harness.ts";

const main = fileURLToPath(new URL("../src/main.ts", import.meta.url));
const start = (...args) => spawn(process.execPath, ["--conditions=@yunlu/source", "--import", "tsx", main, ...args]);

async function finish(child) {
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, "close")]);
  return { code, stderr };
}

it("ends quietly when the reader closes the pipe", async () => {
  const child = start("predict", "-m", await wordModel(), file("long.txt", "我们喜欢音乐。\n".repeat(200_000)));
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await finish(child)).toEqual({ code: 0, stderr: "" });
});

it("exits with 1 and one line on bad input, even while its stdin stays open", async () => {
  const child = start("predict", "-m", await wordModel(), "--column", "2");
  child.stdin.write("你好\n");
  expect(await finish(child)).toEqual({ code: 1, stderr: expect.stringMatching(/^yunlu: <stdin>:1: [^\n]+\n$/) });
});

it("has --version, and --help for each command", async () => {
  expect(await succeed(["--version"])).toBe(`${manifest.version}\n`);
  for (const command of ["predict", "speak", "evaluate", "convert", "train", "inspect", "models"]) {
    expect(await succeed(["--help"])).toContain(`  ${command} `);
    expect(await succeed([command, "--help"])).toContain(`Usage: yunlu ${command}`);
  }
});

it("opens the help of predict with examples and a few common options", async () => {
  const [opening] = (await succeed(["predict", "--help"])).split("\nInput:\n");
  expect(opening).toMatch(/\nExamples:\n {2}yunlu predict --text [^]*\nCommon options:\n/);
  const flags = Array.from(opening.matchAll(/^ {2}(?:-\w, )?--([\w-]+)/gm), ([, name]) => name);
  expect(flags).toEqual(["text", "output", "model", "pinyin", "input", "format", "engine", "help"]);
});
