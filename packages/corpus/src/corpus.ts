import { InputError, locate, type Utterance } from "@yunlu/core";
import { readText } from "./files.ts";
import { aishell3, writeAishell3 } from "./formats/aishell3.ts";
import { baker, writeBaker } from "./formats/baker.ts";
import { conllu } from "./formats/conllu.ts";
import type { Line, Reader } from "./formats/format.ts";
import { jsonl, writeJsonl } from "./formats/jsonl.ts";
import { pku } from "./formats/pku.ts";
import { plain, segmented } from "./formats/plain.ts";
import { wetts, writeWetts } from "./formats/wetts.ts";

/** In the order of detection: the stricter a format, the earlier. */
export const READABLE_FORMATS = ["jsonl", "conllu", "aishell3", "wetts", "pku", "baker", "segmented", "plain"] as const;
export const WRITABLE_FORMATS = ["baker", "aishell3", "wetts", "jsonl"] as const;
export type CorpusFormat = (typeof READABLE_FORMATS)[number];
export type WritableFormat = (typeof WRITABLE_FORMATS)[number];

const READERS: Record<CorpusFormat, Reader> = { jsonl, conllu, aishell3, wetts, pku, baker, segmented, plain };
const WRITERS: Record<WritableFormat, (utterance: Utterance) => string> = {
  baker: writeBaker,
  aishell3: writeAishell3,
  wetts: writeWetts,
  jsonl: writeJsonl,
};
const LINES_TO_DETECT = 200;

export interface ParseOptions {
  /** Default: detected. */
  format?: CorpusFormat | undefined;
  /** Names the input in errors. */
  file?: string | undefined;
}

export interface ReadOptions {
  /** Default: detected. */
  format?: CorpusFormat | undefined;
  /** Default: detected. */
  encoding?: string | undefined;
}

export interface CorpusFile {
  format: CorpusFormat;
  utterances: Utterance[];
  /** The line on which each utterance begins, counted from 1. */
  lines: number[];
}

/** Half of the opening lines decide, so that a malformed line gets its format's error and changes nothing else. */
function detectFormat(lines: readonly Line[]): CorpusFormat {
  const opening = lines.slice(0, LINES_TO_DETECT);
  const fits = (format: CorpusFormat): boolean => {
    const votes = opening.map((line) => READERS[format].recognises(line));
    const yes = votes.filter(Boolean).length;
    return yes > 0 && yes >= votes.filter((vote) => vote === false).length;
  };
  return READABLE_FORMATS.find(fits) ?? "plain";
}

function checkFormat(format: string, known: readonly string[], action: string): void {
  if (!known.includes(format))
    throw new InputError(`cannot ${action} the format "${format}", only ${known.join(", ")}`);
}

/** `parseCorpus` that also tells the format and where each utterance stands. */
export function parseCorpusFile(text: string, options: ParseOptions = {}): CorpusFile {
  const written = text.split(/\r\n?|\n/).flatMap((line, index): Line[] =>
    // trim() also takes the byte-order marks that joined files leave at the start of a line.
    line.trim() ? [{ text: line.trim(), number: index + 1, indented: /^[ \t]/.test(line) }] : [],
  );
  // A corpus copied from a chatbot's answer has a Markdown fence around it.
  const isFenced = /^```\w*$/.test(written[0]?.text ?? "") && written.at(-1)!.text === "```";
  const lines = isFenced ? written.slice(1, -1) : written;
  const format = options.format ?? detectFormat(lines);
  checkFormat(format, READABLE_FORMATS, "read");
  const entries = locate({ file: options.file }, () => READERS[format].read(lines));
  return { format, utterances: entries.map(({ utterance }) => utterance), lines: entries.map(({ line }) => line) };
}

/** Reads a corpus from a string. A malformed line is an InputError; only blank lines, comments and titles are skipped. */
export function parseCorpus(text: string, options: ParseOptions = {}): Utterance[] {
  return parseCorpusFile(text, options).utterances;
}

/** Reads a corpus file, and tells its format and where each utterance stands. */
export function readCorpusFile(path: string, options: ReadOptions = {}): CorpusFile {
  return parseCorpusFile(readText(path, options), { format: options.format, file: path });
}

export function readCorpus(path: string, options: ReadOptions = {}): Utterance[] {
  return readCorpusFile(path, options).utterances;
}

/** Only jsonl holds everything; the others keep what they have a place for. */
export function formatCorpus(utterances: readonly Utterance[], format: WritableFormat): string {
  checkFormat(format, WRITABLE_FORMATS, "write");
  return utterances
    .map((utterance, index) => {
      try {
        return `${WRITERS[format](utterance)}\n`;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`cannot write utterance ${utterance.id ?? index + 1} as ${format}: ${error.reason}`);
      }
    })
    .join("");
}
