import { execFileSync } from "node:child_process";
import type { Contender } from "./contenders.ts";
import { median } from "./throughput.ts";

export interface Footprint {
  /** From the start of the process to its first result, in milliseconds. */
  startUp: number;
  /** The most resident memory after all lines, in megabytes. */
  memory: number;
}

/** Extra certificates can triple the time of Node's own start, which would flatter every ratio to it. */
export const PLAIN_ENV: NodeJS.ProcessEnv = { ...process.env, NODE_OPTIONS: undefined, NODE_EXTRA_CA_CERTS: undefined };

/** Source text. VmHWM where there is one: on Linux, maxRSS starts at the size of the parent process. */
export const PEAK_MEMORY: string = `
  const { existsSync, readFileSync } = await import("node:fs");
  const peakMemory = () => {
    const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
    return ((/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS) * 1024) / 1e6;
  }`;

const PROBE = `
  run("今天天气真好，我们出去走走吧。");
  const startUp = performance.now();
  ${PEAK_MEMORY};
  for (const line of readFileSync(0, "utf8").split("\\n")) run(line);
  console.log(JSON.stringify({ startUp, memory: peakMemory() }));`;

/** Runs a tool in fresh processes of plain Node. */
export function measureFootprint({ source }: Contender, lines: readonly string[], rounds: number): Footprint {
  const probe = (input: string): Footprint =>
    JSON.parse(
      execFileSync(process.execPath, ["--input-type=module", "--eval", source + PROBE], {
        input,
        encoding: "utf8",
        env: PLAIN_ENV,
      }),
    ) as Footprint;
  const { memory } = probe(lines.join("\n"));
  return { memory, startUp: median(Array.from({ length: rounds }, () => probe("").startUp)) };
}
