import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** Runs a script of tools/kokoro-benchmark, which reads and writes JSON Lines. */
export function runPython<Result>(script: string, inputs: readonly unknown[]): Result[] {
  if (inputs.length === 0) return [];
  const path = fileURLToPath(new URL(`../../kokoro-benchmark/${script}.py`, import.meta.url));
  const output = execFileSync(process.env.YUNLU_PYTHON ?? "python3", [path], {
    input: inputs.map((input) => `${JSON.stringify(input)}\n`).join(""),
    env: { ...process.env, PYTHONUTF8: "1" },
    encoding: "utf8",
    maxBuffer: Infinity,
    stdio: ["pipe", "pipe", "inherit"],
  });
  return output.split("\n").flatMap((line) => (line ? [JSON.parse(line) as Result] : []));
}

export const runMisaki = (texts: readonly string[]): { phonemes: string; pinyin: string }[] =>
  runPython("run_misaki", texts);
