import type { Level } from "@yunlu/core";
import { asWritten, joinDocument } from "./parts.ts";
import type { Reading, Source } from "./source.ts";
import type { DocumentText } from "./types.ts";

/** The most source that is held back for the sake of a reading that may follow. */
const LONGEST_HOLD = 512;
/** Markup is reported with the words after it, so that no chunk ends inside it, unless it is longer than this. */
const LONGEST_MARKUP = 8192;

/** Reads a source off, and records what each stretch of it says. */
export class Transcript {
  readonly #source: Source;
  #ready: DocumentText[] = [];
  #part = asWritten("");
  #edits: number[] = [];
  #heldSince: number | undefined;
  /** How much of the source has been dropped since the last thing said, from its first sign on. */
  #dropped = 0;

  constructor(source: Source) {
    this.#source = source;
  }

  /** The next `length` characters of the source say `text`. */
  write(length: number, text: string): void {
    const part = this.#part;
    const edits = this.#edits;
    const [start, from] = [part.text.length, part.sourceLength];
    if (length !== text.length || text !== this.#source.slice(0, length)) {
      const extendsSilence = text === "" && edits.at(-4) === start && edits.at(-1) === from;
      if (extendsSilence) edits[edits.length - 1] = from + length;
      else edits.push(start, start + text.length, from, from + length);
    }
    if (text !== "") this.#dropped = 0;
    else this.#dropped += this.#dropped > 0 ? length : this.#source.slice(0, length).trimStart().length;
    part.text += text;
    part.sourceLength += length;
    this.#source.advance(length);
  }

  /** Drops everything before the next character that matches `stop`, as it arrives. */
  *skipTo(stop: RegExp): Reading {
    for (let length; (yield* this.#source.peek()) && (length = this.#source.run(stop)) > 0;) this.write(length, "");
  }

  /** Demands a level `ahead` characters past what has been said. */
  fix(level: Level | 0, ahead = 0): void {
    this.#part.fixed.push({ offset: this.#part.text.length + ahead, level });
  }

  /** The last `length` characters said are a tag that is markup in SSML output too. */
  markAsMarkup(length: number): void {
    const end = this.#part.text.length;
    this.#part.markup.push({ start: end - length, end });
  }

  /** Keeps back what is said from here on, so that it goes out together with its reading. */
  hold(): void {
    this.#seal();
    this.#heldSince = this.#source.position;
  }

  /** Ends a hold. `readingOf` is given the Han characters said since, and returns their pinyin if it has any. */
  release(readingOf: (characters: string) => string | undefined): void {
    const match = this.#holds() ? /\p{sc=Han}+/u.exec(this.#part.text) : null;
    this.#heldSince = undefined;
    const pinyin = match && readingOf(match[0]);
    if (pinyin) this.#part.readings.push({ start: match.index, end: match.index + match[0].length, pinyin });
  }

  /** What has been recorded since the last call. */
  take(ended: boolean): DocumentText {
    if (ended) this.#dropped = 0;
    if (ended || !this.#holds()) this.#seal();
    const parts = this.#ready;
    this.#ready = [];
    return parts.length === 1 ? parts[0]! : joinDocument(parts);
  }

  #holds(): boolean {
    return this.#heldSince !== undefined && this.#source.position - this.#heldSince <= LONGEST_HOLD;
  }

  #seal(): void {
    const [part, edits] = [this.#part, this.#edits];
    const kept = this.#dropped <= LONGEST_MARKUP ? this.#dropped : 0;
    if (kept > 0) {
      part.sourceLength -= kept;
      if (edits.at(-2) === part.sourceLength) edits.length -= 4;
      else edits[edits.length - 1] = part.sourceLength;
    }
    part.edits = edits;
    this.#ready.push(part);
    this.#part = asWritten("");
    this.#part.sourceLength = kept;
    this.#edits = kept > 0 ? [0, 0, 0, kept] : [];
  }
}
