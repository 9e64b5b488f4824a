import type { Reading } from "../source.ts";
import { formatOf, type Speech } from "../speech.ts";
import { Elements } from "./elements.ts";
import { readEntity } from "./entities.ts";

function* readHtml(speech: Speech): Reading {
  const elements = new Elements(speech, false);
  for (let next; (next = yield* speech.copyTo(elements.isIn("pre") ? /[<&\n]/ : /[<&]/));) {
    if (next === "&") yield* readEntity(speech, true);
    else if (next === "\n") {
      speech.skip(1);
      speech.breakLine();
    } else {
      yield* elements.read();
      yield* elements.skipSilent();
    }
  }
}

/** A page or a fragment of HTML: what a reader would see of it, without code blocks. */
export const html = formatOf(readHtml);
