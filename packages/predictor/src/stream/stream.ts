import { asWritten, takeMarks, unfinishedTag } from "@yunlu/text";
import { checkText } from "../settings.ts";
import type { Pipeline } from "../stages/types.ts";
import type { Chunk } from "../types.ts";
import { Chunker } from "./chunker.ts";

/** A longer piece is taken in parts, because each chunk costs time in proportion to what is pending. */
const LONGEST_PIECE = 1024;

/** Where the end of a text that may yet become a mark starts: a `#`, or a tag that may hold one. */
const undecidedMark = (text: string): number => Math.min(unfinishedTag(text), text.length - Number(text.endsWith("#")));

/** Passes each piece through the first stage, and on to the chunker. */
export async function* streamChunks(
  source: AsyncIterable<string> | Iterable<string>,
  start: () => Promise<Pipeline>,
): AsyncGenerator<Chunk, void> {
  const pipeline = await start();
  const { marks } = pipeline.settings;
  const chunker = new Chunker(pipeline);
  const reader = pipeline.format?.();
  const add = (given: string): void => {
    const { text, fixed } = marks ? takeMarks(given) : { text: given, fixed: [] };
    chunker.add(text, fixed, reader ? reader.push(text) : asWritten(text));
  };
  let held = "";
  for await (const piece of source) {
    checkText(piece, "each piece of a stream");
    for (let at = 0; at < piece.length; at += LONGEST_PIECE) {
      const text = held + piece.slice(at, at + LONGEST_PIECE);
      const ready = marks ? undecidedMark(text) : text.length;
      held = text.slice(ready);
      add(text.slice(0, ready));
      for (const chunk of chunker.take()) yield chunk;
    }
  }
  add(held);
  if (reader) chunker.add("", [], reader.end());
  chunker.end();
  yield* chunker.take();
}
