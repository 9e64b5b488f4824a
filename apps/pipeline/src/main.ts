// Runs one step of the pipeline: main.ts STEP [FAMILY | PAPER]. Nx decides which steps need to run.
import { readdirSync } from "node:fs";
import { InputError } from "@yunlu/core";
import { importDefault, lookUp } from "./shared/families.ts";

const files = readdirSync(new URL("steps", import.meta.url)).filter((file) => !file.endsWith(".d.ts"));
const steps = Object.fromEntries(files.map((file) => [file.replace(/\.\w+$/, ""), `steps/${file}`]));
const [step, ...rest] = process.argv.slice(2);

try {
  const run = await importDefault<(...rest: string[]) => unknown>(lookUp(steps, step));
  await run(...rest);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`error: ${error.message}`);
  process.exitCode = 1;
}
