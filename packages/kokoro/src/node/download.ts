import { createHash } from "node:crypto";
import { constants, createReadStream, existsSync } from "node:fs";
import { type FileHandle, mkdir, open, rename, rm } from "node:fs/promises";
import { dirname } from "node:path";
import type { ModelOptions } from "../model.ts";

export interface RemoteFile {
  size: number;
  sha256: string;
}

async function checksumOf(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const piece of createReadStream(path)) hash.update(piece);
  return hash.digest("hex");
}

/** Each byte is written at its own position, so two programs that download at once do each other no harm. */
async function fetchRest(
  url: string,
  total: number,
  part: FileHandle,
  onProgress: ModelOptions["onProgress"],
  signal: AbortSignal | undefined,
): Promise<void> {
  let loaded = (await part.stat()).size;
  if (loaded >= total) return;
  const response = await fetch(url, { headers: loaded > 0 ? { Range: `bytes=${loaded}-` } : {}, signal });
  if (!response.ok || !response.body) throw new Error(`the server answered ${response.status}`);
  if (response.status !== 206) loaded = 0;
  for await (const piece of response.body as AsyncIterable<Uint8Array>) {
    await part.write(piece, 0, piece.length, loaded);
    loaded += piece.length;
    onProgress?.({ loaded, total });
  }
}

/** Continues an interrupted download. `target` appears only once the file is whole and its checksum is right. */
export async function download(
  url: string,
  { size, sha256 }: RemoteFile,
  target: string,
  onProgress: ModelOptions["onProgress"],
  signal: AbortSignal | undefined,
): Promise<void> {
  const partPath = `${target}.part`;
  await mkdir(dirname(target), { recursive: true });
  const part = await open(partPath, constants.O_WRONLY | constants.O_CREAT);
  await fetchRest(url, size, part, onProgress, signal).finally(() => part.close());
  try {
    if ((await checksumOf(partPath)) === sha256) return await rename(partPath, target);
  } catch (error) {
    // Another program finished first.
    if (existsSync(target)) return;
    throw error;
  }
  await rm(partPath, { force: true });
  throw new Error("the file arrived with a wrong checksum");
}
