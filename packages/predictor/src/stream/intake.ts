import { asWritten, type DocumentReader, takeMarks, unfinishedTag } from "@yunlu/text";
import type { Pipeline } from "../stages/types.ts";
import type { Backlog } from "./backlog.ts";

/** A longer piece is taken in parts, because each chunk costs time in proportion to what is pending. */
const LONGEST_PIECE = 1024;

/** Where the end of a text that may yet become a mark starts: a `#`, or a tag that may hold one. */
const undecidedMark = (text: string): number => Math.min(unfinishedTag(text), text.length - Number(text.endsWith("#")));

/** The first stage, for a text that is read in pieces. It hands what they say to a backlog. */
export class Intake {
  readonly #backlog: Pick<Backlog, "add">;
  readonly #marks: boolean;
  readonly #reader: DocumentReader | undefined;
  #held = "";

  constructor({ settings, format }: Pipeline, backlog: Pick<Backlog, "add">) {
    this.#backlog = backlog;
    this.#marks = settings.marks;
    this.#reader = format?.();
  }

  /** Yields after each part of the piece, so that the caller can take what is ready. */
  *push(piece: string): Generator<void> {
    for (let at = 0; at < piece.length; at += LONGEST_PIECE) {
      const text = this.#held + piece.slice(at, at + LONGEST_PIECE);
      const ready = this.#marks ? undecidedMark(text) : text.length;
      this.#held = text.slice(ready);
      this.#add(text.slice(0, ready));
      yield;
    }
  }

  end(): void {
    this.#add(this.#held);
    if (this.#reader) this.#backlog.add("", [], this.#reader.end());
  }

  #add(given: string): void {
    const { text, fixed } = this.#marks ? takeMarks(given) : { text: given, fixed: [] };
    this.#backlog.add(text, fixed, this.#reader ? this.#reader.push(text) : asWritten(text));
  }
}
