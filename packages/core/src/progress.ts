import type { Progress } from "./types.ts";

/** The part of a Node stream that progress needs. */
interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Shows progress as one rewritten line on a terminal, and as a line every few seconds in a log. */
export function progressTo(output: Output): Progress {
  const interval = output.isTTY ? 100 : 5000;
  let lastShown = Date.now();
  let shownStep: string | undefined;
  return (step, done, total) => {
    const finished = done >= total;
    if (finished ? step !== shownStep : Date.now() - lastShown < interval) return;
    lastShown = Date.now();
    shownStep = finished ? undefined : step;
    const line = `${step}: ${Math.floor((100 * done) / Math.max(total, 1))}% (${done}/${total})`;
    output.write(output.isTTY ? `\r${line}\u001b[K${finished ? "\n" : ""}` : `${line}\n`);
  };
}
