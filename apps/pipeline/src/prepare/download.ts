import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { InputError, type Progress } from "@yunlu/core";
import { readBytes, writeFileAtomic } from "@yunlu/corpus";
import { type } from "arktype";
import { unzipSync } from "fflate";
import { sha256 } from "../shared/sha256.ts";

export const sourcesSchema = type({
  name: "string",
  credit: "string",
  terms: "string",
  // `from` follows the host: owner/repository/commit/path. From a .zip, the text file is taken.
  files: type({ from: "string", sha256: /^[0-9a-f]{64}$/, to: "string" }).array(),
}).array();

export interface Download {
  host: string;
  folder: string;
  say(line: string): void;
  progress: Progress;
}

const GIVE_UP_AFTER_MS = 15 * 60_000;

async function get(url: string, progress: Progress): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  try {
    // Without compression, Content-Length is the size of what arrives.
    const headers = { "accept-encoding": "identity" };
    const response = await fetch(url, { headers, signal: AbortSignal.timeout(GIVE_UP_AFTER_MS) });
    if (!response.ok || !response.body) throw new Error(`HTTP status ${response.status}`);
    const total = Number(response.headers.get("content-length"));
    let done = 0;
    for await (const chunk of response.body) {
      chunks.push(chunk);
      done += chunk.length;
      if (total) progress(`downloading ${basename(url)}`, done, total);
    }
  } catch (error) {
    const { message, cause } = error as Error;
    throw new InputError(`cannot download: ${cause instanceof Error ? cause.message : message}`, { file: url });
  }
  return Buffer.concat(chunks);
}

function textInZip(archive: Uint8Array, wanted: string, file: string): Uint8Array {
  const entries = Object.entries(unzipSync(archive));
  const texts = entries.filter(([name]) => name.endsWith(".txt")).sort(([, a], [, b]) => b.length - a.length);
  const found = entries.find(([name]) => basename(name) === wanted) ?? texts[0];
  if (!found) throw new InputError(`the archive holds no ${wanted}`, { file });
  return found[1];
}

/** Shows all terms, then gets each file that is not yet there. Nothing with a wrong checksum is kept. */
export async function download(sources: typeof sourcesSchema.infer, options: Download): Promise<void> {
  const { host, folder, say, progress } = options;
  say("These corpora are not part of yunlu. Their terms apply to them, and to models trained on them:");
  for (const { name, credit, terms } of sources) say(`  ${name}, ${credit}: ${terms}`);

  for (const { from, sha256: expected, to } of sources.flatMap(({ files }) => files)) {
    const url = `${host.replace(/\/$/, "")}/${from}`;
    const zipped = from.endsWith(".zip");
    const kept = join(folder, zipped ? join("archives", basename(from)) : to);
    const present = existsSync(kept) && sha256(readBytes(kept)) === expected;
    if (!present) {
      const bytes = await get(url, progress);
      if (sha256(bytes) !== expected)
        throw new InputError(`the download has SHA-256 ${sha256(bytes)} where ${expected} is expected`, { file: url });
      await writeFileAtomic(kept, bytes);
    }
    if (zipped) await writeFileAtomic(join(folder, to), textInZip(readBytes(kept), basename(to), kept));
    say(`${present ? "Verified" : "Downloaded"} ${to}`);
  }
}
