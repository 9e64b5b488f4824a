import { checkText } from "../settings.ts";
import type { Pipeline } from "../stages/types.ts";
import type { Chunk } from "../types.ts";
import { Chunker } from "./chunker.ts";
import { Intake } from "./intake.ts";

export async function* streamChunks(
  source: AsyncIterable<string> | Iterable<string>,
  start: () => Promise<Pipeline>,
): AsyncGenerator<Chunk, void> {
  const pipeline = await start();
  const chunker = new Chunker(pipeline);
  const intake = new Intake(pipeline, chunker);
  for await (const piece of source) {
    checkText(piece, "each piece of a stream");
    for (const _ of intake.push(piece)) for (const chunk of chunker.take()) yield chunk;
  }
  intake.end();
  chunker.end();
  yield* chunker.take();
}
