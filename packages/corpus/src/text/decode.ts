import { locate } from "@yunlu/core";
import { type DecodeOptions, LineDecoder } from "./line-decoder.ts";

/** Decodes UTF-8, UTF-16, GB18030 or Big5. Unless `exact`, the result has no byte-order mark, and an LF after every line. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): string {
  const decoder = new LineDecoder(options);
  const end = options.exact ? "" : "\n";
  return locate({ file: options.file }, () => Array.from(decoder.push(bytes, true), (line) => line + end).join(""));
}

/** Decodes a stream line by line, in flat memory. UTF-8 lines come out as soon as they are complete. */
export async function* decodeLines(
  chunks: AsyncIterable<Uint8Array>,
  options: DecodeOptions = {},
): AsyncGenerator<string> {
  const decoder = new LineDecoder(options);
  // Stepping by hand lets the lines before a bad one out first.
  function* located(lines: Generator<string>): Generator<string> {
    for (;;) {
      const step = locate({ file: options.file }, () => lines.next());
      if (step.done) return;
      yield step.value;
    }
  }
  for await (const chunk of chunks) yield* located(decoder.push(chunk, false));
  yield* located(decoder.push(new Uint8Array(0), true));
}
