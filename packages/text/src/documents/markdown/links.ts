import { bracketedCallLength, skipCallSeparator } from "../filters/note-calls.ts";
import { inlineTagLength } from "../inline-tag.ts";
import type { Reading, Source } from "../source.ts";
import type { Speech } from "../speech.ts";
import { startsInline } from "./syntax.ts";

const LONGEST_LABEL = 300;
const LONGEST_TARGET = 2048;
/** Brackets inside a label, or inside a target. */
const DEEPEST_INSIDE = 8;
/** An opening bracket this far behind is taken to have no closing one. */
const FORGOTTEN_AFTER = 2000;
/** What is surely a target, even if it is cut short or has spaces. */
const ADDRESS = /^\(\s*<?(?:[a-z]+:[/\w]|www\.|\.{0,2}\/|#)|\.[a-z]{2,5}\)$/i;
/** What is taken for a reference whose definition has not come yet. [附录一][附录二] is text. */
const REFERENCE = /^\[(?:[\w .:/-]*|.*(?:链接|鏈接|連結|地址|网址|網址|官网|官網|主页|文档))\]$/;
/** Two of these in a row are not a link's text and its reference. */
const ENGINE_WORD =
  /^\[(?:[a-z]\d+|=.*|[b-df-hj-np-tw-z]|[zcs]h|.*(?:laugh|break|breath|pause|sigh|cough|whisper|noise|oral_|speed_).*)\]$/i;

/** The offset past the bracket that closes the one at `from`, or 0 if the line, or else the sentence, ends first. */
function* labelEnd(source: Source, from: number, withSentences: boolean): Reading<number> {
  const limit = from + LONGEST_LABEL;
  for (let at = from, depth = 0; (at = yield* source.find(/[[\]\\\n\r。！？]/, at, limit)) < limit; at++) {
    const character = yield* source.peek(at);
    if (character === "\\") at++;
    else if (character === "[") depth++;
    else if (character === "]") {
      if (--depth === 0) return at + 1;
    } else if (/^[\n\r]?$/.test(character)) return 0;
    else if (!withSentences && !/[\]*”》]/.test(yield* source.peek(at + 1))) return 0;
    if (depth > DEEPEST_INSIDE) return 0;
  }
  return 0;
}

/** The target from the `(` at `from` on: to its `)`, or as far as it can be one. */
function* targetAt(source: Source, from: number): Reading<{ text: string; closed: boolean }> {
  const limit = from + LONGEST_TARGET;
  let [at, depth, quoted] = [from, 0, false];
  for (; (at = yield* source.find(/[()"\\\n\r。]/, at, limit)) < limit; at++) {
    const character = yield* source.peek(at);
    if (/^[\n\r]?$/.test(character) || (character === "。" && !quoted)) break;
    if (character === "\\") at++;
    else if (character === '"') quoted = !quoted && at < from + LONGEST_TARGET / 2 && source.slice(at - 1, at) === " ";
    else if (quoted) continue;
    else if (character === "(" && ++depth > DEEPEST_INSIDE) break;
    else if (character === ")" && --depth === 0) return { text: source.slice(from, at + 1), closed: true };
  }
  return { text: source.slice(from, at), closed: false };
}

/** Reads links, images, citations and footnote calls. A link says its text; the others say nothing. */
export class Links {
  readonly #speech: Speech;
  /** The brackets that are open in this paragraph, and whether each was dropped. */
  #open: { position: number; dropped: boolean }[] = [];
  /** The labels of the last few definitions. Most come after their use, too late for a stream. */
  readonly #defined = new Set<string>();

  constructor(speech: Speech) {
    this.#speech = speech;
  }

  reset(): void {
    this.#open = [];
  }

  define(label: string): void {
    if (this.#defined.size < 1000) this.#defined.add(label.toLowerCase());
  }

  /** Reads the `!` ahead, with its image if it starts one. */
  *readImage(): Reading {
    const speech = this.#speech;
    const end = (yield* speech.source.peek(1)) === "[" ? yield* labelEnd(speech.source, 1, true) : 0;
    if (end === 0 || !(yield* this.#hasTarget(end))) return speech.copy(1);
    speech.skip(end);
    yield* this.#skipTarget();
  }

  /** Reads the `[` ahead. */
  *open(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    if (yield* this.#skipCitation()) return;
    const end = yield* labelEnd(source, 0, false);
    const label = source.slice(0, end);
    if (/^\[(?:\^[^\s\]]+|![A-Z]+|TOC|toc|\[toc\])\]$/.test(label)) return speech.skip(end);
    const linked = end > 0 && (yield* this.#hasTarget(end, label));
    if (!linked && (yield* inlineTagLength(source))) return speech.copy(end);
    // Such a link's text is its reference too, so a mark must stand outside it.
    const collapsed = linked && (yield* source.has("[]", end));
    if (collapsed || (!linked && this.#defined.has(label.toLowerCase())))
      return speech.say(collapsed ? end + 2 : end, label.slice(1, -1).replace(/[*`]/g, ""));

    const { position } = source;
    while (this.#open[0] && this.#open[0].position < position - FORGOTTEN_AFTER) this.#open.shift();
    // A bracket that is still open at the end of a line or sentence is not waited for. It says nothing either way.
    const dropped = linked || end === 0;
    source.checkDepth(this.#open.push({ position, dropped }), "brackets");
    if (dropped) speech.skip(1);
    else speech.copy(1);
  }

  /** Drops a citation such as `[1]` or `[[2]](https://…)`. Returns whether there was one. */
  *#skipCitation(): Reading<boolean> {
    const speech = this.#speech;
    const { source } = speech;
    const length = yield* bracketedCallLength(speech);
    if (length === 0) return false;
    const linked = (yield* source.peek(length)) === "(" && (yield* this.#hasTarget(length));
    // In a list of sources, a colon may follow the number.
    speech.skip(length + Number(speech.last === "" && /[:：]/.test(yield* source.peek(length))));
    if (linked) yield* this.#skipTarget();
    yield* skipCallSeparator(speech);
    return true;
  }

  /** Reads the `]` ahead, with the target after it. */
  *close(): Reading {
    if (!this.#open.pop()?.dropped) return this.#speech.copy(1);
    const linked = yield* this.#hasTarget(1);
    this.#speech.skip(1);
    if (linked) yield* this.#skipTarget();
  }

  /** Whether a target or a reference follows the label that ends at `end`. */
  *#hasTarget(end: number, label = ""): Reading<boolean> {
    const { source } = this.#speech;
    const next = yield* source.peek(end);
    if (next === "(") {
      const { text, closed } = yield* targetAt(source, end);
      return ADDRESS.test(text) || (closed && startsInline(`[a]${text}`, 0, ["link"]));
    }
    // a[i][j] indexes an array, and [1][2] cites two sources.
    if (next !== "[" || (label && (/\w$/.test(source.behind) || /^\[\d+\]$/.test(label)))) return false;
    const reference = yield* source.through(/[\]\n\r。，]/, 64, end);
    if (ENGINE_WORD.test(label) || ENGINE_WORD.test(reference)) return false;
    if (this.#defined.has(reference.toLowerCase())) return true;
    return REFERENCE.test(reference) && (yield* source.peek(end + reference.length)) !== "(";
  }

  *#skipTarget(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    if ((yield* source.peek()) === "[") return speech.skip((yield* source.through(/]/, 64)).length);
    const { text, closed } = yield* targetAt(source, 0);
    if (closed) return speech.skip(text.length);
    // Embedded data is too long to hold, and a reply that was cut off has no `)`.
    yield* speech.transcript.skipTo(/[^!-(*-~]/);
    if ((yield* source.peek()) === ")") speech.skip(1);
  }
}
