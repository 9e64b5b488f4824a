import { progressTo } from "@yunlu/core";
import type { Io } from "../io.ts";
import type { Source } from "./sources.ts";

const KILOBYTE = 1024;

/** The same sources, showing on a terminal how much of them has been read. */
export function withProgress(sources: readonly Source[], io: Io): Source[] {
  const progress = progressTo(io.stderr);
  const known = sources.every(({ size }) => size !== undefined);
  const total = Math.ceil(sources.reduce((sum, { size = 0 }) => sum + size, 0) / KILOBYTE);
  let done = 0;
  async function* counted(bytes: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    for await (const piece of bytes) {
      yield piece;
      done += piece.length;
      if (known) progress("kilobytes marked", Math.ceil(done / KILOBYTE), total);
      else io.stderr.write(`\rkilobytes marked: ${Math.ceil(done / KILOBYTE)}\u001b[K`);
    }
    if (!known) io.stderr.write("\r\u001b[K");
  }
  return sources.map((source) => ({ ...source, bytes: source.bytes && counted(source.bytes) }));
}
