import { once } from "node:events";
import { createReadStream, statSync } from "node:fs";
import type { Writable } from "node:stream";
import { InputError } from "@yunlu/core";

/** What a command may touch of its process; tests pass their own. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array> & { isTTY?: boolean };
  readonly stdout: Writable & { isTTY?: boolean };
  readonly stderr: Writable & { isTTY?: boolean };
  readonly env: Record<string, string | undefined>;
}

export const STDIN = "-";

/** Files and encodings, which `predict --text` starts without. */
export const loadFiles = (): Promise<typeof import("@yunlu/corpus/io")> => import("@yunlu/corpus/io");

/** What messages call an input. */
export const inputName = (path: string): string => (path === STDIN ? "<stdin>" : path);

/** The size of a regular file, and undefined for a pipe. Refuses a path that cannot be read. */
export async function inputSize(path: string): Promise<number | undefined> {
  if (path === STDIN) return undefined;
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return stats.isFile() ? stats.size : undefined;
  } catch {
    // Reading it gives the same message as every other command does.
  }
  return (await loadFiles()).readBytes(path).length;
}

export async function* inputBytes(path: string, io: Io): AsyncGenerator<Uint8Array> {
  try {
    yield* path === STDIN ? io.stdin : createReadStream(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new InputError(`cannot read: ${code === "EACCES" ? "permission denied" : message}`, {
      file: inputName(path),
    });
  }
}

export async function inputText(path: string, encoding: string | undefined, io: Io): Promise<string> {
  const { decodeText, readText } = await loadFiles();
  if (path !== STDIN) return readText(path, { encoding });
  const { buffer } = await import("node:stream/consumers");
  return decodeText(await buffer(inputBytes(path, io)), { encoding, file: inputName(path) });
}

/** The entries of a list with one to a line. */
export async function inputList(path: string, encoding: string | undefined, io: Io): Promise<string[]> {
  const lines = (await inputText(path, encoding, io)).split("\n");
  return lines.map((line) => line.trim()).filter(Boolean);
}

/** Writes to a file, which is replaced only if all goes well, or else to standard output as the pieces come. */
export async function output(pieces: string | AsyncIterable<string>, path: string | undefined, io: Io): Promise<void> {
  if (path !== undefined && path !== "-") return (await loadFiles()).writeFileAtomic(path, pieces);
  for await (const piece of typeof pieces === "string" ? [pieces] : pieces) {
    if (piece && !io.stdout.write(piece)) await once(io.stdout, "drain");
  }
}
