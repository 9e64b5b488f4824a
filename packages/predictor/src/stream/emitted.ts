import { InputError } from "@yunlu/core";
import type { Chunk } from "../types.ts";

/** How much of a sentence's emitted start the model still sees. */
const CONTEXT = 32;

/** All that a stream remembers of the chunks that it has emitted, apart from the backlog's context. */
export interface Emitted {
  /** In the user's text, so this is where the next chunk starts. */
  readonly length: number;
  readonly lines: number;
  /** The quotes and brackets that this line has left open. */
  readonly open: string;
  /** If so, the context is of an earlier sentence: its quotes still count, but the model does not see it. */
  readonly endsSentence: boolean;
}

export const NOTHING_EMITTED: Emitted = { length: 0, lines: 0, open: "", endsSentence: false };

export const lineEnds = (text: string): number => text.split("\n").length - 1;

/** Runs `work` on a part of a text that follows so many `lines`, and counts an error's line in the whole. */
export function afterLines<T>(lines: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, { line: lines + (error.place.line ?? 1) }) : error;
  }
}

/** The quotes and brackets open after `text`, given those open before it. A new line starts afresh. */
export function stillOpen(before: string, text: string): string {
  let open = before;
  for (const [mark] of text.matchAll(/["\n\p{Ps}\p{Pe}“”‘’]/gu)) {
    if (mark === "\n") open = "";
    else if (mark === '"') open = open.includes(mark) ? open.replace(mark, "") : open + mark;
    else if (mark === "’") open = open.replace(/‘$/, "");
    else open = /[\p{Ps}“‘]/u.test(mark) ? (open + mark).slice(-8) : open.replace(/[^"](?="?$)/, "");
  }
  return open;
}

export const afterChunk = (before: Emitted, chunk: Chunk, written: string): Emitted => ({
  length: before.length + chunk.text.length,
  lines: before.lines + lineEnds(chunk.text),
  open: stillOpen(before.open, written),
  endsSentence: chunk.level === 4,
});

/** What to keep of the emitted text, so that what follows is read as it would be in the whole. */
export function contextOf({ open, endsSentence }: Emitted, written: string): string {
  // Context must not start a tag.
  const context =
    endsSentence && /[。\n]$/.test(written)
      ? ""
      : written.slice(-CONTEXT).replaceAll("<", "＜").replaceAll("[", "［").replaceAll("\u001b", "\0");
  // Straight quotes are told apart by counting, so the count in the context must be even or odd as it truly is.
  const odd = open.includes('"') !== (context.split('"').length % 2 === 0);
  return (odd ? '"' : "") + context;
}
