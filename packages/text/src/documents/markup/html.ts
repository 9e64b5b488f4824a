import { DECORATIONS } from "../filters/decorations.ts";
import { noteCalls } from "../filters/note-calls.ts";
import { formatOf } from "../format.ts";
import { sayLiteral } from "../literal.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { Elements, type Setting } from "./elements.ts";
import { readEntity } from "./entities.ts";

function* readHtml(speech: Speech, setting: Setting): Reading {
  const elements = new Elements(speech, setting);
  speech.wraps = true;
  const stop = (): RegExp => (elements.isIn("pre") ? /[<&[\]\n]/ : elements.isIn("code") ? /[<&[\]]/ : /[<&]/);
  for (let next; (next = yield* speech.copyTo(stop()));) {
    if (next === "&") yield* readEntity(speech, true);
    else if (next === "<") {
      yield* elements.read();
      yield* elements.skipSilent();
    } else if (next === "\n") {
      speech.skip(1);
      speech.breakLine();
    } else yield* sayLiteral(speech, 1, next);
  }
}

const FILTERS = [noteCalls, ...DECORATIONS];

/** A page or a fragment of HTML: its article, without menus and code blocks. */
export const html = formatOf((speech) => readHtml(speech, "page"), FILTERS);
/** The XHTML of one chapter of an EPUB. Its headers and sidebars belong to the book, so they are spoken. */
export const chapter = formatOf((speech) => readHtml(speech, "book"), FILTERS);
