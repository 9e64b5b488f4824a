// Compares yunlu with misaki as Kokoro's front end: main.ts syllables [SPLIT] | whisper [SYSTEM…] [--kind KIND] | latency
import { mkdirSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { InputError } from "@yunlu/core";
import { loadKokoro, withCache } from "./cached-kokoro.ts";
import { measureLatency } from "./latency.ts";
import { chooseSentences } from "./sentences.ts";
import { countSyllables } from "./syllables.ts";
import { SYSTEMS } from "./systems.ts";
import { countHeard } from "./whisper.ts";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const data = resolve(ROOT, process.env.YUNLU_DATA ?? "data/downloads");
const folder = resolve(ROOT, process.env.YUNLU_ARTIFACTS ?? "artifacts", "kokoro");

async function measure([part, ...rest]: string[], kinds: string[] | undefined): Promise<object[]> {
  mkdirSync(folder, { recursive: true });
  if (part === "syllables") return countSyllables(data, rest[0] ?? "test");
  if (part === "latency") return [await measureLatency(data, await loadKokoro(folder))];
  const systems = rest.length > 0 ? rest : Object.keys(SYSTEMS);
  if (part !== "whisper" || !systems.every((name) => name in SYSTEMS))
    throw new InputError(`give syllables [dev|test], latency, or whisper [${Object.keys(SYSTEMS).join("|")}…]`);
  const sentences = chooseSentences(data).filter(({ kind }) => kinds?.includes(kind) ?? true);
  const tts = withCache(await loadKokoro(folder), folder);
  const rows: object[] = [];
  for (const system of systems) rows.push(await countHeard(system, sentences, tts, folder));
  return rows;
}

try {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { kind: { type: "string", multiple: true } },
  });
  console.table(await measure(positionals, values.kind));
} catch (error) {
  if (!(error instanceof InputError) && (error as NodeJS.ErrnoException).code !== "ENOENT") throw error;
  console.error((error as Error).message);
  process.exitCode = 1;
}
