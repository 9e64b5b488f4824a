import { InputError } from "@yunlu/core";
import { decodeLines } from "@yunlu/corpus";
import { inputBytes, inputName, inputSize, type Io } from "../io.ts";

/** In UTF-16 units. A line is held in memory whole, and this bounds how much that takes. */
export const LONGEST_LINE = 2_000_000;

/** One input of `predict`. */
export interface Source {
  name: string;
  /** In bytes, if known. */
  size: number | undefined;
  bytes: AsyncIterable<Uint8Array> | undefined;
  /** Given on the command line, in place of `bytes`. */
  text?: string;
}

/** Checks every file now, so that a wrong name is reported before any output. */
export function openSources(files: readonly string[], texts: readonly string[], io: Io): Source[] {
  return [
    ...texts.map((text) => ({ name: "--text", size: 0, bytes: undefined, text })),
    ...files.map((path) => ({ name: inputName(path), size: inputSize(path), bytes: inputBytes(path, io) })),
  ];
}

export function linesOf({ name, bytes, text = "" }: Source, encoding?: string): AsyncIterable<string> | string[] {
  if (bytes) return decodeLines(bytes, { encoding, file: name, longestLine: LONGEST_LINE });
  return text.replace(/(?:\r\n?|\n)$/, "").split(/\r\n?|\n/);
}

function isUtf8(start: Uint8Array): boolean {
  try {
    return !new TextDecoder("utf-8", { fatal: true }).decode(start, { stream: true }).includes("\0");
  } catch {
    return false;
  }
}

async function* decodeUtf8(bytes: AsyncIterable<Uint8Array>, file: string): AsyncGenerator<string> {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let line = 1;
  let afterCr = false;
  const decode = (piece?: Uint8Array): string => {
    try {
      return decoder.decode(piece, { stream: piece !== undefined });
    } catch {
      throw new InputError("the stream is not valid UTF-8 from here on; name its encoding with --encoding", {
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
    yield text;
  }
  yield decode();
}

/** The text as it arrives: UTF-8 from a pipe character by character, and anything else line by line. */
export async function* piecesOf(source: Source, encoding?: string): AsyncGenerator<string> {
  let { bytes } = source;
  if (bytes && source.size === undefined && (encoding === undefined || /^utf-?8/i.test(encoding))) {
    const iterator = bytes[Symbol.asyncIterator]();
    const first = await iterator.next();
    if (first.done) return;
    bytes = (async function* () {
      yield first.value;
      yield* { [Symbol.asyncIterator]: () => iterator };
    })();
    if (isUtf8(first.value)) return yield* decodeUtf8(bytes, source.name);
  }
  for await (const line of linesOf({ ...source, bytes }, encoding)) yield `${line}\n`;
}
