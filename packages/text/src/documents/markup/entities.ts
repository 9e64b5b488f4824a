import { decodeHTML, decodeHTMLStrict } from "entities/decode";
import { sayLiteral } from "../literal.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";

const LONGEST_ENTITY = 34;
/** Old pages leave out the semicolon of these. */
const UNFINISHED = /^&(?:nbsp|#\d+|#x[\da-f]+|(?:amp|lt|gt|quot|copy|yen|middot)(?![a-z\d=]))/i;

/** Says the character reference that starts at the `&` ahead, or the `&` itself if none does. */
export function* readEntity(speech: Speech, lenient = false): Reading {
  const ahead = "&" + (yield* speech.source.through(/[^#a-zA-Z\d]/, LONGEST_ENTITY, 1));
  const strict = decodeHTMLStrict(ahead);
  const written = strict === ahead ? lenient && UNFINISHED.exec(ahead)?.[0] : ahead;
  if (!written) return speech.copy(1);
  const text = strict === ahead ? decodeHTML(written) : strict;
  if (/^[\s\u00ad\u200b\u200e\u200f]$/.test(text)) {
    speech.skip(written.length);
    if (/[^\S\ufeff]/.test(text)) speech.owe("space");
  } else yield* sayLiteral(speech, written.length, text);
}
