import { execFile, spawnSync } from "node:child_process";
import { chmodSync, readFileSync, statSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { ENGINES, FORMATS } from "@yunlu/predictor";
import { expect, it } from "vitest";
import { file, folder } from "./harness.ts";

const page = (name) => readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url), "utf8");
const recipes = new Map(
  Array.from(page("recipes").matchAll(/^## (.+)\n[^]*?```(sh|python)\n([^]*?)```/gm), ([, title, ...block]) => [
    title,
    block,
  ]),
);
const read = (name) => readFileSync(join(folder, name), "utf8");
const lacks = (program) => spawnSync(program, ["--version"]).status !== 0;
const program = (name, script) => chmodSync(file(name, `#!/bin/sh\n${script}\n`), 0o755);

const tsx = fileURLToPath(new URL("../../../node_modules/.bin/tsx", import.meta.url));
const main = fileURLToPath(new URL("../src/main.ts", import.meta.url));
program("yunlu", `exec "${tsx}" --conditions=@yunlu/source "${main}" "$@"`);

async function follow(language, code) {
  const env = { ...process.env, PATH: folder + delimiter + process.env.PATH, PYTHONIOENCODING: "utf-8" };
  const [command, flag] = language === "sh" ? ["sh", "-ec"] : ["python3", "-c"];
  const { stdout, stderr } = await promisify(execFile)(command, [flag, code], { cwd: folder, env });
  expect(stderr).toBe("");
  return stdout;
}

const CHECKS = {
  async "A chatbot's stream to an engine"(run) {
    // The reply goes on only once its first sentence has been spoken.
    program(
      "chatbot",
      `printf '<think>想想</think>\\n\\n## 通知\\n\\n'
      for try in $(seq 500); do [ -f reply-1.mp3 ] && break; sleep 0.1; done
      [ -f reply-1.mp3 ] && printf -- '- **你好**，[谢谢](https://a.cn)\\n\\n~~~\\n不念\\n~~~\\n'`,
    );
    program("edge-tts", 'printf %s "$3" > "$5"');
    await run();
    expect([read("reply-1.mp3"), read("reply-2.mp3")]).toEqual(["--text=通知。", "--text=你好，谢谢。"]);
  },

  async "An audiobook"(run, skip) {
    skip(lacks("espeak-ng"), "espeak-ng is not installed");
    file("novel.txt", "　　1987年冬天，我回到了故\n乡。\n　　闰土来了。\n");
    file("names.txt", "闰土来了\n");
    await run();
    expect(read("requests.txt").replace(/<.*?>|\d/g, "")).toBe(
      "yi jiu ba qi nian dong tian，wo hui dao le gu xiang。\nrun tu lai le。\n",
    );
    expect(statSync(join(folder, "novel.wav")).size).toBeGreaterThan(100_000);
  },

  async Subtitles(run) {
    const film = "1\n00:00:01,000 --> 00:00:02,000\n今天天气\n\n2\n00:00:02,000 --> 00:00:04,000\n真好。\n";
    file("film.srt", film);
    await run();
    expect(read("marked.srt")).toContain("真好#4。");
    expect(read("marked.srt").replace(/#[1-4]/g, "")).toBe(film);
    const { text, requests } = JSON.parse(read("dubbing.jsonl"));
    expect([text, ...requests.map((one) => one.replace(/<.*?>/g, ""))]).toEqual([film, "今天天气真好。"]);
  },

  async "A training corpus"(run) {
    file("metadata.csv", "000001|单于来了3次。\n");
    file("readings.txt", "单于 chan2 yu2\n");
    await run();
    const pinyin = "chan2 yu2 lai2 le5 san1 ci4";
    expect(read("baker.txt").replace(/#[1-3]/g, "")).toBe(`000001\t单于来了三次#4。\n\t${pinyin}\n`);
    expect(read("aishell3.txt").replace(/^#.*\n| ?[%$]/gm, "")).toBe(`000001|${pinyin}|单于来了三次\n`);
  },

  async "From Python"(run, skip) {
    skip(lacks("python3"), "Python is not installed");
    const promised = Array.from(recipes.get("From Python")[1].matchAll(/^print.* # (.*)$/gm), ([, line]) => line);
    expect((await run()).trimEnd().split("\n")).toEqual(promised);
  },
};

it.for([...recipes.keys()])("the recipe works as printed: %s", { timeout: 120_000 }, (title, { skip }) => {
  skip(process.platform === "win32", "the recipes need a POSIX shell");
  expect.hasAssertions();
  return CHECKS[title](() => follow(...recipes.get(title)), skip);
});

// A test of the pipeline holds the Chinese page to the same examples.
const readmeExamples = page("../README").matchAll(/```console\n\$ ((?:.*\|\n)*.*)\n([^]*?)```/g);

it.for([...readmeExamples].map(([, command, shown]) => [command, shown]))(
  "the README's example gives what it shows: %s",
  { timeout: 120_000 },
  async ([command, shown], { skip }) => {
    skip(process.platform === "win32", "the example needs a POSIX shell");
    expect(await follow("sh", command)).toBe(shown);
  },
);

it("the manual has every recipe, engine and format", () => {
  expect([...recipes.keys()]).toEqual(Object.keys(CHECKS));
  for (const engine of ENGINES) expect(page("engines")).toContain(`| \`${engine}\``);
  for (const format of FORMATS) expect(page("formats")).toContain(`| \`${format}\``);
});
