import { countHan } from "@yunlu/core";
import { Parser } from "htmlparser2";
import type { Cause } from "../omissions.ts";
import type { Reading, Source } from "../source.ts";
import type { Speech } from "../speech.ts";

export type Attributes = Record<string, string>;

/** A tag that lies ahead, still unread. */
export interface Tag {
  /** In lower case. */
  name: string;
  closing: boolean;
  /** As written. */
  text: string;
  /** If `text` is no whole tag: the quote that is open where it stops, or "". */
  unclosed?: string;
  /** The tag is too long to hold, as an embedded image is, and `text` is only its start. */
  goesOn?: boolean;
}

const LONGEST_TAG = 8192;
/** A value with more Chinese than this has lost its closing quote, and has run into the text. */
const MOST_WIDE_CHARACTERS = 400;
/** These may hold a summary or a whole article. */
const LONG_PROSE = /\s(?:content|alt|title|value|placeholder|(?:data|aria)-[\w-]+)\s*=\s*$/i;
/** Attributes that never hold a sentence. */
const NO_PROSE = /\s(?:href|src|class|id|style|color|time|name)\s*=\s*$/i;
/** As in a<b and b>c. */
const COMPARISON = /^<\w+ +(?:and|or|&&|\|\||[-+*/]) [^="]*>$/;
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
  // WebVTT writes classes after a name: <ruby.big>.
  const name = source
    .slice(from, at)
    .toLowerCase()
    .replace(/^(ruby|rt)\..*/, "$1");
  let [quote, wide, valueStart] = ["", 0, 0];
  /** The tag up to the first `>` of a value that has lost its closing quote. */
  const mended = (): Tag | undefined => {
    const end = quote ? source.slice(valueStart, at).indexOf(">") : -1;
    return end < 0 ? undefined : { name, closing, text: source.slice(0, valueStart + end + 1), unclosed: quote };
  };
  for (; (at = yield* source.find(STOPS[quote]!, at, LONGEST_TAG)) < LONGEST_TAG; at++) {
    const character = yield* source.peek(at);
    const before = source.slice(Math.max(0, at - 40), at);
    if (character === "<") return undefined;
    if (character === "") {
      // The document was cut off in this tag.
      const text = source.slice(0, at);
      return mended() ?? (wide === 0 && /=["']/.test(text) ? { name, closing, text, unclosed: quote } : undefined);
    }
    if (character === ">") {
      const text = source.slice(0, at + 1);
      return /\w$/.test(source.behind) && COMPARISON.test(text) ? undefined : { name, closing, text };
    }
    const attribute = quote ? source.slice(Math.max(0, valueStart - 40), valueStart) : "";
    if (character === quote) {
      // This quote opens a value of a later tag.
      const earlier = before.endsWith("=") && /[^\s/>]/.test(yield* source.peek(at + 1)) ? mended() : undefined;
      if (earlier) return earlier;
      quote = "";
    } else if (character === '"' || character === "'")
      [quote, valueStart] = [/=\s*$/.test(before) ? character : "", at];
    else if (++wide > MOST_WIDE_CHARACTERS && !LONG_PROSE.test(attribute)) return mended();
    else if (quote) {
      if (character === "。" && NO_PROSE.test(attribute) && (yield* source.peek(at + 1)) !== quote) return mended();
    }
    // Outside quotes, only a bare value such as face=宋体 may be Chinese.
    else if (!/=\s*[^\s"']*$/.test(before) || /[。，！？]/.test(character)) return undefined;
  }
  const tooLong = quote
    ? { name, closing, text: source.slice(0, LONGEST_TAG), unclosed: quote, goesOn: true }
    : undefined;
  return (wide > 0 && name !== "meta" && mended()) || tooLong;
}

/** Drops a tag, with the rest of it if it was too long to hold. */
export function* skipTag(speech: Speech, { text, unclosed, goesOn }: Tag): Reading {
  if (unclosed === undefined) return speech.skip(text.length);
  const { place } = speech.source;
  speech.skip(text.length);
  // A value that has lost its closing quote may have run into the text.
  if (!goesOn) return speech.omissions.add("openElement", place, countHan(text.slice(text.lastIndexOf(unclosed))));
  const { source } = speech;
  for (let quote = unclosed; ;) {
    yield* speech.transcript.skipTo(quote ? new RegExp(quote) : STOPS[""]!);
    const character = yield* source.peek();
    // A quote that opens a value, or none at all, shows that this one was never closed.
    const isLost =
      quote && (character === "" || (source.behind.endsWith("=") && /[^\s/>]/.test(yield* source.peek(1))));
    if (isLost) speech.omissions.add("openElement", place);
    if (!/["'>]/.test(character)) return;
    speech.skip(1);
    if (character === ">") return;
    if (!isLost) quote = quote ? "" : character;
  }
}

/** Drops everything up to and with `end`, which is in lower case and starts with a sign. `cause` is for when none comes. */
export function* skipPast(speech: Speech, end: string, cause: Cause): Reading {
  const { place } = speech.source;
  const first = new RegExp(`\\${end[0]}`);
  for (;;) {
    yield* speech.transcript.skipTo(first);
    if (!(yield* speech.source.peek())) return speech.omissions.add(cause, place);
    if (yield* speech.source.has(end)) return speech.skip(end.length);
    speech.skip(1);
  }
}

/** Drops the comment, doctype or processing instruction ahead. Returns whether there was one. */
export function* skipDeclaration(speech: Speech): Reading<boolean> {
  const { source } = speech;
  if (yield* source.has("<!--")) {
    speech.skip(2);
    yield* skipPast(speech, "-->", "openComment");
  } else if (yield* source.has("<![cdata[")) yield* skipPast(speech, "]]>", "openElement");
  else if (yield* source.has("<?php")) yield* skipPast(speech, "?>", "openElement");
  else {
    if (!/[!?]/.test(yield* source.peek(1))) return false;
    const text = yield* source.through(/[>\u2e80-\uffff]/, 512);
    if (!/^<[!?][a-zA-Z[][^]*>$/.test(text)) return false;
    speech.skip(text.length);
  }
  return true;
}

/** The attributes of an opening tag, with their entities decoded. */
export function attributesOf(tag: Tag): Attributes {
  let found: Attributes = {};
  new Parser({ onopentag: (_, attributes) => (found = attributes) }).write(wholeTag(tag));
  return found;
}

/** A tag as a parser needs it, with an end. */
export const wholeTag = ({ text, unclosed }: Tag): string =>
  (unclosed === undefined ? text : `${text}${unclosed}>`).replace(/^(<\/?(?:ruby|rt))\.[\w.-]*/, "$1");
