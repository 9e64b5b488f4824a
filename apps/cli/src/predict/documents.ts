import { InputError } from "@yunlu/core";
import { type AnyInput, type InputFlags, inputOf } from "./inputs.ts";
import { archiveKind, binaryKind, isUndecided, isZip, type Refusal, textKind } from "./signatures.ts";
import { peekSource, type Source } from "./sources.ts";

/** A source of text, and how it is to be read. */
export interface Document {
  source: Source;
  input: AnyInput;
}

function refuse({ kind, advice }: Refusal, { name, size }: Source): never {
  const word =
    size === undefined ? "FILE" : /^[\p{L}\p{N}_./:-]+$/u.test(name) ? name : `'${name.replaceAll("'", `'\\''`)}'`;
  throw new InputError(`this is ${kind}, which yunlu does not read; ${advice.replace("FILE", () => word)}`, {
    file: name,
  });
}

async function* chaptersOf(source: Source, warn: (message: string) => void): AsyncGenerator<Document> {
  const [{ openArchive }, { isEpub, readChapters }] = await Promise.all([
    import("./epub/archive.ts"),
    import("./epub/book.ts"),
  ]);
  const archive = await openArchive(source);
  try {
    if (!isEpub(archive))
      refuse(
        archiveKind((name) => archive.has(name)),
        source,
      );
    for await (const { path, bytes } of readChapters(archive, (message) => warn(`${source.name}: ${message}`))) {
      const pieces = (async function* () {
        yield bytes;
      })();
      yield { source: { name: `${source.name}/${path}`, size: bytes.length, bytes: pieces }, input: "epub" };
    }
  } finally {
    archive.close();
  }
}

/**
 * What a source holds: one text, or the chapters of a book. The flags decide how a text is read, then its content, and
 * then the extension of its name.
 */
export async function* documentsOf(
  given: Source,
  flags: InputFlags,
  warn: (message: string) => void,
): AsyncGenerator<Document> {
  const named = inputOf(given.name, flags);
  if (!given.bytes) return yield { source: given, input: named };
  const { head, source } = await peekSource(given, isUndecided);
  if (isZip(head)) return yield* chaptersOf(source, warn);
  const kind = binaryKind(head) ?? (flags.input === "lines" ? undefined : textKind(head));
  if (typeof kind === "object") refuse(kind, source);
  const isDescribed = (flags.input ?? flags.id ?? flags.column ?? flags.delimiter ?? flags.header) !== undefined;
  // A text file that is called .epub is not a chapter.
  yield { source, input: isDescribed ? named : (kind ?? (named === "epub" ? "lines" : named)) };
}

/** Passes on each of a document's warnings once, with the file's name. A cell of a table has its `line` in the file too. */
export function warningsOf(
  { name }: Source,
  warn: (message: string) => void,
  line?: number,
): (message: string) => void {
  const given = new Set<string>();
  return (message) => {
    if (!given.has(message))
      warn(line === undefined ? `${name}: ${message}` : `${name}:${line}: in its text, ${message}`);
    given.add(message);
  };
}
