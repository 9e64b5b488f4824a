import { Parser } from "htmlparser2";
import type { Reading, Source } from "../source.ts";
import type { Speech } from "../speech.ts";

export type Attributes = Record<string, string>;

/** A tag that lies ahead, still unread. */
export interface Tag {
  /** In lower case. */
  name: string;
  closing: boolean;
  /** As written. If `open` is there, this is only its start. */
  text: string;
  /** For a tag too long to hold, such as an embedded image: the quote that is open where `text` stops, or "". */
  open?: string;
}

const LONGEST_TAG = 8192;
/** A value with more Chinese than this has lost its closing quote, and has run into the text. */
const MOST_WIDE_CHARACTERS = 400;
const STOPS: Record<string, RegExp> = { "": /[<>"'\u2e80-\uffff]/, '"': /["\u2e80-\uffff]/, "'": /['\u2e80-\uffff]/ };

/**
 * Finds the end of the tag that starts at the `<` ahead. An HTML parser would wait for a `>` for ever, and would take
 * `a<b并且b>c` for a tag; here both are text, and the result is undefined.
 */
export function* tagAhead(source: Source): Reading<Tag | undefined> {
  const closing = (yield* source.peek(1)) === "/";
  const from = closing ? 2 : 1;
  if (!/[a-zA-Z]/.test(yield* source.peek(from))) return undefined;
  let at = yield* source.find(/[^\w:.-]/, from, 64);
  if (!/[\s/>]/.test(yield* source.peek(at))) return undefined;
  const name = source.slice(from, at).toLowerCase();
  let [quote, wide] = ["", 0];
  for (; (at = yield* source.find(STOPS[quote]!, at, LONGEST_TAG)) < LONGEST_TAG; at++) {
    const character = yield* source.peek(at);
    if (character === "" || character === "<") return undefined;
    if (character === ">") return { name, closing, text: source.slice(0, at + 1) };
    const before = source.slice(Math.max(0, at - 40), at);
    if (character === quote) quote = "";
    else if (character === '"' || character === "'") quote = /=\s*$/.test(before) ? character : "";
    else if (++wide > MOST_WIDE_CHARACTERS) return undefined;
    // Outside quotes, only a bare value such as face=宋体 may be Chinese.
    else if (!quote && (!/=\s*[^\s"']*$/.test(before) || /[。，！？]/.test(character))) return undefined;
  }
  const text = source.slice(0, LONGEST_TAG);
  return text.includes("=") ? { name, closing, text, open: quote } : undefined;
}

/** Drops a tag, with the rest of it if it was too long to hold. */
export function* skipTag(speech: Speech, { text, open }: Tag): Reading {
  speech.skip(text.length);
  for (let quote = open, wide = 0; quote !== undefined && wide <= MOST_WIDE_CHARACTERS;) {
    yield* speech.transcript.skipTo(STOPS[quote]!);
    const character = yield* speech.source.peek();
    if (character === "" || character === "<") return;
    speech.skip(1);
    if (character === ">") return;
    if (/["']/.test(character)) quote = quote ? "" : character;
    else wide++;
  }
}

/** Drops everything up to and with `end`, which starts with `-`, `<`, `?` or `]`. */
export function* skipPast(speech: Speech, end: string): Reading {
  const first = new RegExp(`\\${end[0]}`);
  for (;;) {
    yield* speech.transcript.skipTo(first);
    if (!(yield* speech.source.peek())) return;
    if (yield* speech.source.has(end)) return speech.skip(end.length);
    speech.skip(1);
  }
}

/** Drops the comment, doctype or processing instruction ahead. Returns whether there was one. */
export function* skipDeclaration(speech: Speech): Reading<boolean> {
  const { source } = speech;
  if (yield* source.has("<!--")) {
    speech.skip(2);
    yield* skipPast(speech, "-->");
  } else if (yield* source.has("<?php")) yield* skipPast(speech, "?>");
  else {
    if (!/[!?]/.test(yield* source.peek(1))) return false;
    const text = yield* source.through(/[>\u2e80-\uffff]/, 512);
    if (!/^<[!?][a-zA-Z[][^]*>$/.test(text)) return false;
    speech.skip(text.length);
  }
  return true;
}

/** The attributes of an opening tag, with their entities decoded. */
export function attributesOf({ text, open }: Tag): Attributes {
  let found: Attributes = {};
  if (/\s/.test(text))
    new Parser({ onopentag: (_, attributes) => (found = attributes) }).write(text + closerOf({ open }));
  return found;
}

/** What makes a whole tag of one whose end was not held. */
export const closerOf = ({ open }: { open: string | undefined }): string => (open === undefined ? "" : `${open}>`);
