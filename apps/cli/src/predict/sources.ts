import { InputError } from "@yunlu/core";
import { inputBytes, inputName, inputSize, type Io, loadFiles } from "../io.ts";

/** In UTF-16 units. A line is held in memory whole, and this bounds how much that takes. */
export const LONGEST_LINE = 2_000_000;

/** Without --stream, a document is held in memory whole too. */
const LONGEST_DOCUMENT = 20_000_000;

/** One input of `predict`. */
export interface Source {
  name: string;
  /** In bytes, if known. */
  size: number | undefined;
  bytes: AsyncIterable<Uint8Array> | undefined;
  /** Given on the command line, in place of `bytes`. */
  text?: string;
}

export interface Decoding {
  encoding?: string | undefined;
  /** Keep the byte-order mark and each line's own end. */
  exact?: boolean | undefined;
}

/** Checks every file now, so that a wrong name is reported before any output. */
export async function openSources(files: readonly string[], texts: readonly string[], io: Io): Promise<Source[]> {
  const sources: Source[] = texts.map((text) => ({ name: "--text", size: 0, bytes: undefined, text }));
  for (const path of files)
    sources.push({ name: inputName(path), size: await inputSize(path), bytes: inputBytes(path, io) });
  return sources;
}

export async function* linesOf(
  { name, bytes, text = "" }: Source,
  { encoding, exact }: Decoding,
): AsyncGenerator<string> {
  if (bytes)
    return yield* (await loadFiles()).decodeLines(bytes, { encoding, exact, file: name, longestLine: LONGEST_LINE });
  const lines = text.replace(/(?:\r\n?|\n)$/, "").split(/\r\n?|\n/);
  yield* exact ? lines.map((line) => `${line}\n`) : lines;
}

/** A whole document, exactly as it is written. */
export async function documentOf(source: Source, encoding: string | undefined): Promise<string> {
  if (source.text !== undefined) return source.text;
  const { decodeLines } = await loadFiles();
  const options = { encoding, exact: true, file: source.name, longestLine: LONGEST_DOCUMENT };
  let text = "";
  for await (const line of decodeLines(source.bytes!, options)) {
    text += line;
    if (text.length <= LONGEST_DOCUMENT) continue;
    const limit = LONGEST_DOCUMENT.toLocaleString("en");
    throw new InputError(`the document has over ${limit} characters; use --stream, which has no limit`, {
      file: source.name,
    });
  }
  return text;
}

/** The first bytes that arrive, and the source with them put back. It waits for more only while `wantsMore` says so. */
export async function peekSource(
  source: Source,
  wantsMore = (head: Uint8Array): boolean => head.length === 0,
): Promise<{ head: Uint8Array; source: Source }> {
  const iterator = source.bytes![Symbol.asyncIterator]();
  let head: Uint8Array = new Uint8Array(0);
  for (let next; wantsMore(head) && !(next = await iterator.next()).done;) head = Buffer.concat([head, next.value]);
  let isPutBack = head.length > 0;
  const rest: AsyncIterator<Uint8Array> = {
    async next() {
      if (!isPutBack) return iterator.next();
      isPutBack = false;
      return { value: head };
    },
    return: async () => (await iterator.return?.()) ?? { done: true, value: undefined },
  };
  return { head, source: { ...source, bytes: { [Symbol.asyncIterator]: () => rest } } };
}

function isUtf8(start: Uint8Array): boolean {
  try {
    return !new TextDecoder("utf-8", { fatal: true }).decode(start, { stream: true }).includes("\0");
  } catch {
    return false;
  }
}

async function* decodeUtf8(bytes: AsyncIterable<Uint8Array>, file: string, exact = false): AsyncGenerator<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: exact });
  let line = 1;
  let afterCr = false;
  const decode = (piece?: Uint8Array): string => {
    try {
      return decoder.decode(piece, { stream: piece !== undefined });
    } catch {
      throw new InputError("the stream is not valid UTF-8 from here on; specify its encoding with --encoding", {
        file,
        line,
      });
    }
  };
  for await (const piece of bytes) {
    const decoded = decode(piece);
    const text = decoded.slice(afterCr && decoded.startsWith("\n") ? 1 : 0).replace(/\r\n?/g, "\n");
    afterCr = decoded.endsWith("\r");
    line += text.split("\n").length - 1;
    yield exact ? decoded : text;
  }
  yield decode();
}

/** The text as it arrives: UTF-8 from a pipe character by character, and anything else line by line. */
export async function* piecesOf(source: Source, { encoding, exact }: Decoding): AsyncGenerator<string> {
  if (source.bytes && source.size === undefined && (encoding === undefined || /^utf-?8/i.test(encoding))) {
    const { head, source: whole } = await peekSource(source);
    if (isUtf8(head)) return yield* decodeUtf8(whole.bytes!, source.name, exact);
    source = whole;
  }
  for await (const line of linesOf(source, { encoding, exact })) yield exact ? line : `${line}\n`;
}
