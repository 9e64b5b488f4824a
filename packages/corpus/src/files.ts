import { randomUUID } from "node:crypto";
import { createWriteStream, readFileSync, rmSync } from "node:fs";
import { chmod, mkdir, realpath, rename, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { InputError } from "@yunlu/core";
import { decodeText } from "./text/decode.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "part of the path is not a folder",
  EEXIST: "part of the path is not a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
};

/** Turns a failure of the file system into an InputError, and leaves any other error as it is. */
function explain(error: unknown, action: string, file: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  return code && syscall ? new InputError(`cannot ${action}: ${CAUSES[code] ?? message}`, { file }) : error;
}

export function readBytes(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    throw explain(error, "read", path);
  }
}

/** Reads a text file as `decodeText` does. */
export function readText(path: string, options: { encoding?: string | undefined } = {}): string {
  return decodeText(readBytes(path), { encoding: options.encoding, file: path });
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Removes a file if a signal ends the process. Returns a function that calls this off. */
function removeOnSignal(path: string): () => void {
  const stop = (): void => SIGNALS.forEach((signal) => process.off(signal, onSignal));
  function onSignal(signal: NodeJS.Signals): void {
    stop();
    rmSync(path, { force: true });
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  }
  SIGNALS.forEach((signal) => process.on(signal, onSignal));
  return stop;
}

/** Writes beside `path` and renames, so that a failure leaves the old file whole. Makes missing folders. */
export async function writeFileAtomic(path: string, data: string | Uint8Array | AsyncIterable<string>): Promise<void> {
  const chunks = typeof data === "string" || data instanceof Uint8Array ? [data] : data;
  const old = await stat(path).catch(() => undefined);
  // Renaming would replace a link, a device or a pipe instead of writing to it.
  const target = old?.isFile() ? await realpath(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 50)}.${randomUUID()}.tmp`);
  const stop = removeOnSignal(temporary);
  try {
    if (old && !old.isFile()) return await pipeline(chunks, createWriteStream(path));
    await mkdir(dirname(target), { recursive: true });
    const stream = createWriteStream(temporary, { flags: "wx", flush: true });
    const closed = new Promise<void>((resolve) => stream.once("close", resolve));
    try {
      await pipeline(chunks, stream);
      if (old) await chmod(temporary, old.mode);
      await rename(temporary, target);
    } finally {
      await closed;
      rmSync(temporary, { force: true });
    }
  } catch (error) {
    throw explain(error, "write", path);
  } finally {
    stop();
  }
}
