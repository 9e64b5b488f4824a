import { Bench } from "tinybench";
import type { Contender } from "./contenders.ts";

export interface Throughput {
  charactersPerSecond: number;
  /** For one line, in milliseconds. */
  medianLatency: number;
  p99Latency: number;
}

type Run = (text: string) => unknown;

export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** One pass of each tool over all lines, one call a line. */
function pass(runs: readonly Run[], lines: readonly string[], characters: number): Throughput[] {
  const bench = new Bench({ time: 0, iterations: lines.length, warmup: false, throws: true });
  runs.forEach((run, index) => {
    let next = 0;
    bench.add(String(index), () => void run(lines[next++ % lines.length]!), { async: false });
  });
  return bench.runSync().map(({ result }) => {
    if (result.state !== "completed") throw new Error(`a benchmark task ended as ${result.state}`);
    const { mean, p50, p99 } = result.latency;
    return { charactersPerSecond: (1000 * characters) / (mean * lines.length), medianLatency: p50, p99Latency: p99 };
  });
}

/** The tools take turns, so that a busy spell of the machine falls on all. The first round only warms up. */
export async function measureThroughput(
  tools: readonly Contender[],
  lines: readonly string[],
  rounds: number,
): Promise<Throughput[]> {
  const load = async ({ source }: Contender): Promise<Run> =>
    ((await import(`data:text/javascript,${encodeURIComponent(source)}`)) as { run: Run }).run;
  const runs = await Promise.all(tools.map(load));
  const characters = lines.reduce((sum, line) => sum + [...line].length, 0);
  const passes = Array.from({ length: rounds + 1 }, () => pass(runs, lines, characters)).slice(1);
  return runs.map((_, tool) => {
    const middle = (key: keyof Throughput): number => median(passes.map((results) => results[tool]![key]));
    return {
      charactersPerSecond: middle("charactersPerSecond"),
      medianLatency: middle("medianLatency"),
      p99Latency: middle("p99Latency"),
    };
  });
}
