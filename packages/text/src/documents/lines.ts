import { formatOf } from "./format.ts";
import { asWritten } from "./parts.ts";
import type { Reading } from "./source.ts";
import type { Speech } from "./speech.ts";
import type { DocumentFormat } from "./types.ts";

function* readFiltered(speech: Speech): Reading {
  const { source } = speech;
  for (let next; (next = yield* source.peek());) {
    if (/[\n\r]/.test(next)) speech.copyLineEnd();
    else if (!(yield* speech.filter())) {
      const length = speech.unfilteredRun(/[\n\r]/);
      speech.say(length, source.slice(0, length));
    }
  }
}
const filtered = formatOf(readFiltered);

/** Plain text, which is spoken exactly as it is written unless stage directions are to be left out. */
export const lines: DocumentFormat = (options) =>
  options?.skipStageDirections ? filtered(options) : { push: asWritten, end: () => asWritten("") };
