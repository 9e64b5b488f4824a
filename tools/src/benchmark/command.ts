import { execFileSync } from "node:child_process";
import { PEAK_MEMORY, PLAIN_ENV } from "./footprint.ts";
import { median } from "./throughput.ts";

export interface CommandCost {
  /** The whole process's time, as a multiple of that of `node -e 0`. */
  timesNode: number;
  /** In megabytes. */
  memory: number;
}

// As a string, because Node colours a number under FORCE_COLOR, which Nx sets.
const REPORT_MEMORY = `${PEAK_MEMORY}; process.on("exit", () => console.log(String(peakMemory())));`;

const node = (parts: readonly string[]): string =>
  execFileSync(process.execPath, parts, { encoding: "utf8", env: PLAIN_ENV });

function time(parts: readonly string[]): number {
  const started = performance.now();
  node(parts);
  return performance.now() - started;
}

/** `yunlu predict --text` with each list of flags. Bare Node runs beside each, so that a busy spell falls on both. */
export function measureCommands(cli: string, flagLists: readonly string[][], rounds: number): CommandCost[] {
  return flagLists.map((flags) => {
    const command = [cli, "predict", "--text", "今天天气真好，我们出去走走吧。", ...flags];
    const output = node(["--import", `data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}`, ...command]);
    return {
      timesNode: median(Array.from({ length: rounds }, () => time(command) / time(["-e", "0"]))),
      memory: Number(output.trim().split("\n").at(-1)),
    };
  });
}
