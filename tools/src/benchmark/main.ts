// Measures the shipped model beside jieba-wasm, pinyin-pro and BudouX: main.ts [CORPUS] [--rounds N] [--package ENTRY].
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { InputError } from "@yunlu/core";
import { readCorpus } from "@yunlu/corpus";
import { measureCommands } from "./command.ts";
import { contenders } from "./contenders.ts";
import { measureFootprint } from "./footprint.ts";
import { measureThroughput } from "./throughput.ts";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const MOST_CHARACTERS = 200_000;

function defaultCorpus(): string {
  const baker = resolve(ROOT, process.env.YUNLU_DATA ?? "data/downloads", "baker/000001-010000.txt");
  return existsSync(baker) ? baker : resolve(ROOT, "data/starter/sentences.txt");
}

function readLines(file: string): string[] {
  let total = 0;
  const texts = readCorpus(file).map(({ text }) => text);
  const lines = texts.filter((text) => (total += text.length) - text.length < MOST_CHARACTERS);
  if (lines.length === 0) throw new InputError("there is no text to measure on", { file });
  return lines;
}

/** The package as it is released, so that no TypeScript loader is measured with it. */
async function builtPackage(): Promise<string> {
  await import("../package/bundle.ts");
  return resolve(ROOT, "dist/lib/index.js");
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: { type: "string", default: "5" }, package: { type: "string" } },
  });
  if (!/^[1-9]\d*$/.test(values.rounds))
    throw new InputError(`--rounds must be a whole number above 0, not "${values.rounds}"`);
  const rounds = Number(values.rounds);
  const file = positionals[0] ? resolve(ROOT, positionals[0]) : defaultCorpus();
  const lines = readLines(file);
  const entry = values.package ? resolve(ROOT, values.package) : await builtPackage();
  const tools = contenders(pathToFileURL(entry));
  const footprints = tools.map((tool) => measureFootprint(tool, lines, rounds));
  const speeds = await measureThroughput(tools, lines, rounds);
  const rows = tools.map(({ name }, index) => ({
    name,
    ...footprints[index]!,
    ...speeds[index]!,
    timesJieba: speeds[0]!.charactersPerSecond / speeds[index]!.charactersPerSecond,
  }));

  const whole = (value: number): string => Math.round(value).toLocaleString("en-US");
  console.log(`${basename(file)}: ${whole(lines.length)} lines, ${whole([...lines.join("")].length)} characters.`);
  console.log(
    `One thread of ${cpus()[0]?.model.trim() ?? "an unknown processor"}, Node ${process.versions.node}; the median of ${rounds} rounds.\n`,
  );
  console.log(
    "| Tool | Characters a second | Time, as a multiple of tag()'s | Line latency, median / p99 | Start-up | Peak memory |",
  );
  console.log("| --- | --: | --: | --: | --: | --: |");
  for (const row of rows) {
    const latency = `${row.medianLatency.toFixed(3)} / ${row.p99Latency.toFixed(3)} ms`;
    const cells = [
      row.name,
      whole(row.charactersPerSecond),
      row.timesJieba.toFixed(1),
      latency,
      `${whole(row.startUp)} ms`,
      `${whole(row.memory)} MB`,
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }

  const [plain, withPinyin] = measureCommands(join(dirname(entry), "cli.js"), [[], ["--pinyin"]], 3 * rounds);
  const budgets: [what: string, measured: number, most: number][] = [
    ["mark(), in times tag()'s time", rows[1]!.timesJieba, 5],
    ["mark() with pinyin, in times its time without", rows[2]!.timesJieba / rows[1]!.timesJieba, 2],
    ["`yunlu predict --text`, in times `node -e 0`", plain!.timesNode, 4.5],
    ["`yunlu predict --text`, in MB", plain!.memory, 100],
    ["The same with `--pinyin`, in times `node -e 0`", withPinyin!.timesNode, 5.5],
  ];
  console.log("\n| Budget | Measured | At most |\n| --- | --: | --: |");
  for (const [what, measured, most] of budgets) console.log(`| ${what} | ${measured.toFixed(1)} | ${most} |`);
  const over = budgets.filter(([, measured, most]) => !(measured <= most)).map(([what]) => what);
  console.log(over.length > 0 ? `\nOver budget: ${over.join("; ")}.` : "\nWithin budget.");
  if (over.length > 0) process.exitCode = 1;
}

await main().catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
});
