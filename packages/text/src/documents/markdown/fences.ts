import { hasHan } from "@yunlu/core";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import type { Containers } from "./containers.ts";
import { CodeBlock, lineAfter, type Opener, openerAhead } from "./code-block.ts";
import { readMathFence } from "./formulas.ts";

/** Follows the fences of a document: those around code, which is silent, and those around text, which is not. */
export class Fences {
  readonly #speech: Speech;
  readonly #containers: Containers;
  #code: CodeBlock | undefined;
  /** The signs of an open fence that holds Markdown or plain text, as a whole answer may be wrapped in one. */
  #wrapper: string | undefined;

  constructor(speech: Speech, containers: Containers) {
    this.#speech = speech;
    this.#containers = containers;
  }

  /** Reads the line ahead, which has an opener. */
  *open({ signs, info, length }: Opener, indent: number): Reading {
    const speech = this.#speech;
    this.end();
    // Text after the signs is the answer going on, so they close something.
    const goesOn = /^\p{sc=Han}.*[，。！？：]|^[[【]/u.test(info);
    const next = goesOn ? "" : yield* this.#firstLine(info, length);
    // Bare signs close a wrapper, unless code follows at once.
    const closes = this.#wrapper && signs.startsWith(this.#wrapper) && !info && (!/\w/.test(next) || hasHan(next));
    if (closes || goesOn) {
      this.#wrapper = undefined;
      return speech.skip(signs.length);
    }
    const holdsText =
      /^(?:md|markdown)$/.test(info) || (/^(?:text|txt|plain|plaintext)$/.test(info) && /^\p{sc=Han}/u.test(next));
    const code = new CodeBlock(speech, signs, indent);
    // Words after the name of the language are the first line of the block.
    if (hasHan(info)) {
      speech.skip(signs.length);
      this.#code = code;
      if (yield* code.skipLine(indent)) this.end(true);
      return;
    }
    speech.skip(length);
    speech.skip(yield* speech.source.lineEnd());
    if (holdsText) this.#wrapper = signs;
    else if (info !== "math" || !(yield* readMathFence(speech, signs))) this.#code = code;
  }

  *#firstLine(info: string, length: number): Reading<string> {
    const matters = info === "" ? this.#wrapper : /^(?:te?xt|plain)/.test(info);
    return matters ? yield* lineAfter(this.#speech.source, length, false) : "";
  }

  /** Drops the line ahead if it belongs to a block of code. `head` is its start. Returns whether anything was read. */
  *skipCode(head: string): Reading<boolean> {
    const code = this.#code;
    if (!code) return false;
    const speech = this.#speech;
    const { length, indent, left } = this.#containers.read(head, false, false);
    // Code in an item often lacks its indent, so only a line that looks like text ends it.
    if (left === "quote" || (left && /^(?:(?:[-*]|\d+\.) +)?\**\p{sc=Han}/u.test(head.slice(length)))) {
      this.end(!code.overrun);
      return false;
    }
    if (code.overrun && (/^[\s>*_=|:-]*$/.test(head) || (yield* code.hasEnded()))) return false;
    speech.skip(length);
    if (code.overrun ? (yield* openerAhead(speech.source))?.info : yield* code.hasEnded()) {
      if (/[`~]/.test(yield* speech.source.peek())) this.end();
      return true;
    }
    speech.endSentence();
    if (yield* code.skipLine(indent)) this.end(true);
    return true;
  }

  /** Ends the block of code that is open, if any. */
  end(closed = false): void {
    this.#code?.end(closed);
    this.#code = undefined;
  }
}
