import type { Kernels, Machine } from "../kernels.ts";
import { builtin } from "./node.ts";

/** A second thread on the same memory. It knows nothing of the network, and only replays lists of kernel calls. */
export interface Helper {
  /** Records the calls that `work` makes, none of which may need a result, and has the thread make them. */
  run(work: (kernels: Kernels) => void): Promise<void>;
  close(): Promise<unknown>;
}

// Source text instead of a file, so that it works however the package is bundled, and as a script or a module.
const THREAD = `import("node:worker_threads").then(({ parentPort, workerData: { module, memory } }) => {
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  parentPort.on("message", (calls) => {
    for (const [name, values] of calls) exports[name](...values);
    parentPort.postMessage(null);
  });
});`;

export async function startHelper({ kernels, module, memory }: Machine): Promise<Helper> {
  const { Worker } = await builtin("worker_threads");
  const worker = new Worker(THREAD, { eval: true, execArgv: [], workerData: { module, memory } });
  let calls: [string, number[]][] = [];
  const recorders = Object.keys(kernels).map((name) => [name, (...values: number[]) => calls.push([name, values])]);
  const recorder = Object.fromEntries(recorders) as Kernels;
  let pending: { resolve(): void; reject(error: unknown): void } | undefined;
  let failure: unknown;
  worker.on("message", () => pending?.resolve());
  worker.on("error", (error) => {
    failure = error;
    pending?.reject(error);
  });
  return {
    run: (work) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        pending = { resolve, reject };
        calls = [];
        work(recorder);
        worker.postMessage(calls);
      }),
    close: () => worker.terminate(),
  };
}
