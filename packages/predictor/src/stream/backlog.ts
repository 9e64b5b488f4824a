import { asWritten, type DocumentText, type FixedMark, isRewritten, sourceEnd, unfinishedTag } from "@yunlu/text";
import { withMarks } from "../stages/document.ts";
import type { Document, UserOffset } from "../stages/types.ts";

type Growing = DocumentText & { edits: number[] };

/** Adds to `whole` what `part` has from an offset in its text, and the same place in its source, on. */
function append(whole: Growing, part: DocumentText, from = 0, sourceFrom = 0): void {
  const shift = whole.text.length - from;
  const sourceShift = whole.sourceLength - sourceFrom;
  const { edits } = part;
  for (let at = 0; at < edits.length; at += 4) {
    if (edits[at]! < from || edits[at + 2]! < sourceFrom) continue;
    whole.edits.push(
      edits[at]! + shift,
      edits[at + 1]! + shift,
      edits[at + 2]! + sourceShift,
      edits[at + 3]! + sourceShift,
    );
  }
  for (const { offset, level } of part.fixed)
    if (offset > from || from === 0) whole.fixed.push({ offset: offset + shift, level });
  const move = <T extends { start: number; end: number }>(spans: readonly T[], into: T[]): void => {
    for (const span of spans)
      if (span.start >= from) into.push({ ...span, start: span.start + shift, end: span.end + shift });
  };
  move(part.markup, whole.markup);
  move(part.readings, whole.readings);
  whole.text += part.text.slice(from);
  whole.sourceLength += part.sourceLength - sourceFrom;
}

/** What a stream has read and not yet emitted, after a little of what it has emitted, which is there as context. */
export class Backlog {
  #content = asWritten("") as Growing;
  /** The user's text. Its end may still be with the document's reader. */
  #source = "";
  /** The user's marks, counted in `#source`. */
  #marks: FixedMark[] = [];
  #contextLength = 0;

  /** The length of the context, which is its own source. */
  get contextLength(): number {
    return this.#contextLength;
  }

  /** The context, and the document's text after it. */
  get text(): string {
    return this.#content.text;
  }

  get isEmpty(): boolean {
    return this.#content.sourceLength === this.#contextLength && this.text.length === this.#contextLength;
  }

  /** How much of the user's text has been read since the last thing that it said. */
  get silence(): number {
    return this.#content.sourceLength - sourceEnd(this.#content, this.text.length);
  }

  /** Adds a piece of the user's text with its marks, and what the reader made of it and of earlier pieces. */
  add(piece: string, marks: readonly FixedMark[], part: DocumentText): void {
    for (const { offset, level } of marks) this.#marks.push({ offset: this.#source.length + offset, level });
    this.#source += piece;
    append(this.#content, part);
  }

  /** About the first `length` characters of `text`. Unless the stream has ended, they stop before an unfinished tag. */
  start(length: number, ended: boolean): Document {
    const whole = this.#content;
    let end = Math.min(length, whole.text.length);
    if (end < whole.text.length || !ended) end = Math.max(this.#contextLength, unfinishedTag(whole.text.slice(0, end)));
    end = whole.markup.find((tag) => tag.start < end && end < tag.end)?.end ?? end;
    while (isRewritten(whole, end)) end++;
    const sourceLength = end === whole.text.length ? whole.sourceLength : sourceEnd(whole, end);
    const content: DocumentText = {
      text: whole.text.slice(0, end),
      sourceLength,
      edits: whole.edits,
      fixed: whole.fixed.filter(({ offset }) => offset <= end),
      markup: whole.markup.filter((tag) => tag.end <= end),
      readings: whole.readings.filter((span) => span.end <= end),
    };
    const marks = this.#marks.filter(({ offset }) => offset <= sourceLength);
    return { source: this.#source.slice(0, sourceLength), content: withMarks(content, marks) };
  }

  /** Puts `context` in the place of the first `length` characters of `text`, whose source ends at `sourceLength`. */
  advance(length: number, sourceLength: UserOffset, context: string): void {
    const rest = asWritten(context) as Growing;
    append(rest, this.#content, length, sourceLength);
    this.#content = rest;
    this.#source = context + this.#source.slice(sourceLength);
    this.#marks = this.#marks
      .filter(({ offset }) => offset > sourceLength)
      .map(({ offset, level }) => ({ offset: offset - sourceLength + context.length, level }));
    this.#contextLength = context.length;
  }
}
