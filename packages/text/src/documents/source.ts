import { InputError } from "@yunlu/core";

/**
 * Work that yields whenever it needs text that has not arrived. A reader that decides only by what such waits return
 * decides the same however its document was cut.
 */
export type Reading<Result = void> = Generator<void, Result, void>;

/** Elements, quotations, lists or brackets inside one another beyond this are refused. */
const DEEPEST_NESTING = 500;
/** How many characters that were read stay in view. */
const HISTORY = 8;

export const LINE_END = /[\n\r]/;
const countLineEnds = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

/** A place in the whole document. */
export interface Place {
  position: number;
  /** Counted from 1. */
  line: number;
}

/** The part of a document that has arrived and is not yet read. Offsets count from the first unread character. */
export class Source {
  #text = "";
  #at = 0;
  #forgotten = 0;
  /** Line ends have been counted up to here. */
  #counted: Place = { position: 0, line: 1 };
  /** The first half of a surrogate pair waits here for the second. */
  #half = "";
  #ended = false;

  add(piece: string): void {
    this.#countLines();
    const spent = Math.max(0, this.#at - HISTORY);
    this.#forgotten += spent;
    this.#at -= spent;
    const arrived = this.#half + piece;
    this.#half = /[\ud800-\udbff]/.test(arrived.slice(-1)) ? arrived.slice(-1) : "";
    this.#text = this.#text.slice(spent) + (this.#half ? arrived.slice(0, -1) : arrived);
  }

  end(): void {
    this.#text += this.#half;
    this.#half = "";
    this.#ended = true;
  }

  /** How many characters of the whole document have been read. */
  get position(): number {
    return this.#forgotten + this.#at;
  }

  get place(): Place {
    this.#countLines();
    return this.#counted;
  }

  #countLines(): void {
    const from = this.#counted.position - this.#forgotten;
    if (from === this.#at) return;
    const unseen = this.#text.slice(from, this.#at);
    const splitsCrLf = unseen[0] === "\n" && this.#text[from - 1] === "\r";
    this.#counted = { position: this.position, line: this.#counted.line + countLineEnds(unseen) - Number(splitsCrLf) };
  }

  /** The last few characters that were read. */
  get behind(): string {
    return this.#text.slice(Math.max(0, this.#at - HISTORY), this.#at);
  }

  /** Text that a wait has already shown to be there. */
  slice(start: number, end: number): string {
    return this.#text.slice(this.#at + start, this.#at + end);
  }

  advance(length: number): void {
    this.#at += length;
  }

  /** The character at `offset`, or "" past the document's end. */
  *peek(offset = 0): Reading<string> {
    while (this.#at + offset >= this.#text.length && !this.#ended) yield;
    return this.#text.charAt(this.#at + offset);
  }

  /** The same, with both halves of a surrogate pair. */
  *character(offset = 0): Reading<string> {
    const first = yield* this.peek(offset);
    return /[\ud800-\udbff]/.test(first) ? first + (yield* this.peek(offset + 1)) : first;
  }

  /** The offset of the first character from `from` on that matches `stop`; failing that, `limit` or the end. */
  *find(stop: RegExp, from: number, limit: number): Reading<number> {
    for (let searched = from; ; yield) {
      const found = this.slice(searched, limit).search(stop);
      if (found >= 0) return searched + found;
      const arrived = this.#text.length - this.#at;
      if (arrived >= limit || this.#ended) return Math.min(arrived, limit);
      searched = Math.max(searched, arrived);
    }
  }

  /** The text from `from` up to and with the first character that matches `stop`, of at most `most` characters. */
  *through(stop: RegExp, most: number, from = 0): Reading<string> {
    const end = yield* this.find(stop, from, from + most);
    return this.slice(from, Math.min(end + 1, from + most));
  }

  /** Whether `word`, which is in lower case, stands at `offset` in either case. It waits only while it might. */
  *has(word: string, offset = 0): Reading<boolean> {
    for (let index = 0; index < word.length; index++)
      if ((yield* this.peek(offset + index)).toLowerCase() !== word[index]) return false;
    return true;
  }

  /** The length of the line end at `offset`, or 0. */
  *lineEnd(offset = 0): Reading<number> {
    const first = yield* this.peek(offset);
    if (first === "\r") return (yield* this.peek(offset + 1)) === "\n" ? 2 : 1;
    return first === "\n" ? 1 : 0;
  }

  /**
   * How much has arrived before the first character from `from` on that matches `stop`. This alone depends on how the
   * document was cut, so every character of such a run must be treated alike.
   */
  run(stop: RegExp, from = 0): number {
    const rest = this.#text.slice(this.#at + from);
    const found = rest.search(stop);
    return from + (found < 0 ? rest.length : found);
  }

  /** Refuses the document if `things` are nested too deeply here. */
  checkDepth(depth: number, things: string): void {
    if (depth <= DEEPEST_NESTING) return;
    const { line } = this.place;
    throw new InputError(`${things} are nested more than ${DEEPEST_NESTING} deep`, { line });
  }
}
