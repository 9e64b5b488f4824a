import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { file, folder, starter, succeed, yunlu } from "./harness.ts";

const docs = new URL("../../../docs/", import.meta.url);
const page = (name) => readFileSync(new URL(name, docs), "utf8");
const blocks = (text, language) =>
  Array.from(text.matchAll(RegExp(`^\`{3}${language}\n([^]*?)^\`{3}`, "gm")), (m) => m[1]);
const PAGES = readdirSync(docs, { recursive: true }).filter((name) => name.endsWith(".md"));
/** recipes.test.ts and speak.test.ts cover the first two, and the others train neural models or need the corpora. */
const TOO_SLOW = ["recipes.md", "kokoro.md", "neural.md", "pipeline.md", "results.md"];

/** The shell expands the line and runs its pipe; the command then runs in this process. */
function runLine(line) {
  const stubs = `chatbot() { echo '**你好**。'; }; yunlu() { printf '%s\\0' "$@"; cat; }`;
  const words = execFileSync("sh", ["-c", `${stubs}; ${line}`], { input: "", encoding: "utf8" }).split("\0");
  return yunlu(words.slice(0, -1), { stdin: words.at(-1) });
}

async function expectToRun(lines) {
  expect(lines).not.toEqual([]);
  for (const line of lines) {
    const { code, stderr } = await runLine(line);
    expect(code, `${line}\n${stderr}`).toBe(0);
  }
}

describe.skipIf(process.platform === "win32")("the manual", () => {
  const home = process.cwd();
  afterAll(() => process.chdir(home));
  beforeAll(async () => {
    process.chdir(folder);
    for (const name of ["corpus", "gold", "predicted", "yunlu-corpus", "000001-010000"])
      file(`${name}.txt`, starter(0, 40));
    file("dev.txt", starter(40, 50));
    file("test.ids", "s0001\ns0002\n");
    file("answer.md", "**你好**。\n");
    file("metadata.csv", "000001|你好。\n");
    file("prompts.csv", "角色,台词\n甲,你好。\n");
    file("chat.jsonl", '{"messages":[{"content":"在吗？"},{"content":"**你好**。"}]}\n');
    file("train.conllu", "1\t我们\t_\tPRON\t_\t_\t2\tnsubj\t_\t_\n2\t走\t_\tVERB\t_\t_\t0\troot\t_\t_\n");
    file("mine.txt", blocks(page("papers/chen-2001.md"), "text")[0]);
    await succeed(["train", "probability", "corpus.txt", "-o", "mine.model"]);
  });

  const sessions = PAGES.flatMap((name) =>
    blocks(page(name), "console").flatMap((block) =>
      Array.from(block.matchAll(/^\$ (.*)\n((?:[^$].*\n)*)/gm), ([, line, shown]) => [name, line, shown]),
    ),
  );
  it.each(sessions)("%s shows the real output of %s", async (_, line, shown) => {
    const { stderr, stdout } = await runLine(line);
    expect(stderr + stdout).toBe(shown);
  });

  const commands = (text) => text.split("\n").filter((line) => /^ *(?:\w+ \| )?yunlu /.test(line));
  const scripts = PAGES.filter((name) => !TOO_SLOW.includes(name))
    .map((name) => [name, blocks(page(name), "sh").flatMap(commands)])
    .filter(([, lines]) => lines.length > 0);
  it.each(scripts)("%s has commands that run", (_, lines) => expectToRun(lines));

  it.each(["predict", "evaluate", "convert", "train"])("%s --help has examples that run", async (name) =>
    expectToRun(commands(await succeed([name, "--help"]))),
  );

  const formats = Array.from(page("formats.md").matchAll(/^\| `([\w-]+)`[^|]*\| `([^`]*[。.$4]”?(?: ”)?)` +\|/gm))
    .filter(({ index }) => index < page("formats.md").indexOf("### Speech"))
    .map(([, ...row]) => row);
  it.each(formats)("formats.md shows the real output of --format %s", async (format, shown) => {
    const text = "他#0说#3：“天#0气#1真#0好#4。”";
    const output = await succeed(["predict", "--marks", "--format", format, "--text", text], {
      env: { NO_COLOR: "1" },
    });
    expect(output.trimEnd()).toBe(shown);
  });

  it("names only flags that exist on the command's page", async () => {
    const helps = await Promise.all(
      ["predict", "evaluate", "convert", "train", "inspect"].map((name) => succeed([name, "--help"])),
    );
    const flagsIn = (text) => text.match(/--[a-z][a-z-]+/g);
    const known = new Set(flagsIn(helps.join("")));
    expect(flagsIn(page("command.md")).filter((flag) => !known.has(flag))).toEqual([]);
  });
});
