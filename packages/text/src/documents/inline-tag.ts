import { tagLength, unfinishedTag } from "../scan/tags.ts";
import type { Reading, Source } from "./source.ts";

const LONGEST_TAG = 256;

/** The length of the engine's inline tag at `offset`, or 0. It waits only while there might be one. */
export function* inlineTagLength(source: Source, offset = 0): Reading<number> {
  const opener = yield* source.peek(offset);
  if (opener !== "<" && opener !== "[") return 0;
  const limit = offset + LONGEST_TAG;
  let end = yield* source.find(opener === "<" ? /[^\w :.=%+#|/-]/ : /[^\w :.=-]/, offset + 1, limit);
  // Only an attribute's quoted value may hold other characters.
  for (let quote; opener === "<" && end < limit && /["']/.test((quote = yield* source.peek(end)));) {
    end = yield* source.find(quote === '"' ? /["<\n。]/ : /['<\n。]/, end + 1, limit);
    // A value may end in a full stop, but one that goes on after it has lost its closing quote.
    if ((yield* source.peek(end)) === "。") end++;
    if (end >= limit || (yield* source.peek(end)) !== quote) return 0;
    end = yield* source.find(/[^\w :.=%+/-]/, end + 1, limit);
  }
  // A reading tag, such as <行|HANG2> or [h][áng], goes on past the first character that ends other tags.
  while (end < limit && unfinishedTag(source.slice(offset, end + 1)) === 0 && (yield* source.peek(end + 1))) end++;
  return tagLength(source.slice(offset, Math.min(end + 1, limit)), 0);
}
