import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { InputError } from "@yunlu/core";
import yauzl, { type Entry, type Options, type ZipFile } from "yauzl";
import type { Source } from "../sources.ts";

/** A ZIP archive has its directory at the end, so one from a pipe is held in memory. A file on disk is not. */
const LARGEST_PIPED = 512 * 2 ** 20;

/** A ZIP archive whose files are unpacked one at a time, on request. */
export interface Archive {
  has(name: string): boolean;
  /** In bytes, as the directory states it. `read` stops at that size. */
  sizeOf(name: string): number;
  isLocked(name: string): boolean;
  read(name: string): Promise<Uint8Array>;
  close(): void;
  /** An error that names the archive. */
  fault(reason: string): InputError;
}

async function pipedBytes({ name, bytes }: Source): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of bytes!) {
    if ((size += piece.length) > LARGEST_PIPED)
      throw new InputError("an archive from a pipe may have at most 512 MB; give it as a file", { file: name });
    pieces.push(piece);
  }
  return Buffer.concat(pieces);
}

async function openZip(source: Source): Promise<ZipFile> {
  // The names in an EPUB are UTF-8, whether or not the archive says so.
  const options = { lazyEntries: true, autoClose: false, decodeStrings: false };
  if (source.size === undefined)
    return promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(await pipedBytes(source), options);
  await source.bytes?.[Symbol.asyncIterator]().return?.();
  return promisify<string, Options, ZipFile>(yauzl.open)(source.name, options);
}

/** Books made on Windows or macOS may spell a name one way in the archive and another way in their links. */
const looseName = (name: string): string => name.replaceAll("\\", "/").normalize("NFC").toLowerCase();

function entriesOf(zip: ZipFile): Promise<Map<string, Entry>> {
  const entries = new Map<string, Entry>();
  return new Promise((resolve, reject) => {
    zip.on("entry", (entry: Entry) => {
      const name = String(entry.fileName);
      entries.set(name, entry);
      if (!entries.has(looseName(name))) entries.set(looseName(name), entry);
      zip.readEntry();
    });
    zip.on("end", () => resolve(entries)).on("error", reject);
    zip.readEntry();
  });
}

export async function openArchive(source: Source): Promise<Archive> {
  const fault = (reason: string): InputError => new InputError(reason, { file: source.name });
  const damaged = (error: unknown): never => {
    if (error instanceof InputError) throw error;
    throw fault(`the archive is damaged or incomplete (${(error as Error).message.split(". ")[0]}); get a new copy`);
  };
  const zip = await openZip(source).catch(damaged);
  const entries = await entriesOf(zip).catch((error: unknown) => {
    zip.close();
    return damaged(error);
  });
  // Some books were zipped together with the folder that holds them.
  const root = [...entries.keys()].find((name) => /^[^/]+\/META-INF\/container\.xml$/.test(name))?.split("/")[0];
  const named = (name: string): Entry | undefined => entries.get(name) ?? entries.get(looseName(name));
  const find = (name: string): Entry | undefined => named(name) ?? (root ? named(`${root}/${name}`) : undefined);
  async function unpack(name: string): Promise<Uint8Array> {
    const entry = find(name)!;
    const bytes = await buffer(await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream).call(zip, entry));
    // Node has crc32 from 20.15 on.
    if ("crc32" in zlib && zlib.crc32(bytes) !== entry.crc32) throw new Error(`${name} has a wrong checksum`);
    return bytes;
  }
  return {
    has: (name) => find(name) !== undefined,
    sizeOf: (name) => find(name)?.uncompressedSize ?? 0,
    isLocked: (name) => find(name)?.isEncrypted() === true,
    read: (name) => unpack(name).catch(damaged),
    close: () => zip.close(),
    fault,
  };
}
