import { findBreaks } from "../decide/breaks.ts";
import type { Engine } from "../decide/consult.ts";
import { checkText, type Settings } from "../settings.ts";
import { cutOffsets } from "../text/cuts.ts";
import { fold } from "../text/fold.ts";
import { takeMarks } from "../text/marks.ts";
import { type FixedMark, scanUnits, type Unit } from "../text/units.ts";
import type { Chunk } from "../types.ts";
import { chunkEnd, LOOK_AHEAD, sliceChunk } from "./chunks.ts";

/** How much of a sentence's emitted start the model still sees. */
const CONTEXT = 32;
/** A longer piece is taken in parts, because each chunk costs time in proportion to what is pending. */
const LONGEST_PIECE = 4096;

/** Text that has arrived and is not yet emitted. */
class Pending {
  readonly #engine: Engine;
  readonly #settings: Settings;
  /** Characters past a cut that must have arrived, because a kept word might run across it. */
  readonly #reach: number;
  #text = "";
  /** The offset of `#text` in the whole stream, which is what `#fixed` counts in too. */
  #start = 0;
  #fixed: FixedMark[] = [];
  /** The end of the last chunk, if its sentence goes on. */
  #context = "";
  /** The quotes and brackets that the emitted part of this line has left open. */
  #open = "";

  constructor(engine: Engine, settings: Settings) {
    this.#engine = engine;
    this.#settings = settings;
    this.#reach = Math.max(0, ...settings.keep.map((list) => list.longestPunctuated));
  }

  add(piece: string): void {
    const end = this.#start + this.#text.length;
    const { text, fixed } = this.#settings.marks ? takeMarks(piece, end) : { text: piece, fixed: [] };
    this.#text += text;
    for (const mark of fixed) this.#fixed.push(mark);
  }

  /** The chunks that no later text can change; all of them once the source has ended. */
  *take(ended: boolean): Generator<Chunk> {
    for (let chunk; this.#text && (chunk = this.#next(ended));) {
      this.#text = this.#text.slice(chunk.text.length);
      this.#context = chunk.level === 4 ? "" : (this.#context + chunk.text).slice(-CONTEXT);
      this.#open = stillOpen(this.#open, chunk.text);
      const start = this.#start;
      this.#start += chunk.text.length;
      this.#fixed = this.#fixed.filter(({ offset }) => offset > this.#start - this.#context.length);
      yield { ...chunk, start };
    }
  }

  #next(ended: boolean): Chunk | undefined {
    const { maxLength, keep } = this.#settings;
    const size = maxLength + Math.max(LOOK_AHEAD, this.#reach);
    const full = this.#text.length >= size;
    // Straight quotes are told apart by counting, so the count before the window must be even or odd as it truly is.
    const odd = this.#open.includes('"') !== (this.#context.split('"').length % 2 === 0);
    const before = (odd ? '"' : "") + this.#context;
    const window = before + this.#text.slice(0, size);
    const shift = before.length - this.#start;
    const fixed = this.#fixed.map(({ offset, level }) => ({ offset: offset + shift, level }));

    const stop = this.#firstStop(window, before.length, [...scanUnits(fold(window), { keep, fixed })], ended || full);
    if (!stop && !full && !ended && !this.#isClosed()) return undefined;

    const text = stop ? window.slice(0, stop.next.end) : window;
    const marked = { text, breaks: findBreaks(this.#engine, text, fixed, this.#settings) };
    const cuts = cutOffsets(marked);
    const found = marked.breaks.findIndex(({ offset }) => offset > before.length);
    const first = found < 0 ? marked.breaks.length : found;
    const wanted = stop ? cuts[marked.breaks.findIndex(({ offset }) => offset === stop.unit.end)] : undefined;
    const fits = wanted !== undefined && wanted - before.length <= maxLength;
    const end = fits ? wanted : chunkEnd({ ...marked, cuts }, before.length, first, maxLength);
    return sliceChunk(marked, before.length, end, first);
  }

  /** The first sentence or clause end that is sure to stay one, with the unit after it. */
  #firstStop(window: string, from: number, units: Unit[], final: boolean): { unit: Unit; next: Unit } | undefined {
    const weakest = this.#settings.clauses ? 2 : 4;
    const index = units.findIndex((unit) => unit.end > from && unit.floor >= weakest);
    const [unit, next] = [units[index], units[index + 1]];
    if (!unit || !next) return undefined;
    if (final) return { unit, next };
    // "2," and "4" may yet become 2,480, and "." and "N" may become .NET.
    const mayJoin = next.kind !== "han" && !/[\s。、！？]/.test(window.slice(unit.end, next.start));
    const sure = !mayJoin || /[\s\p{sc=Han}]/u.test(window.slice(next.end));
    return sure && window.length >= unit.end + this.#reach ? { unit, next } : undefined;
  }

  /** Whether the text so far ends a sentence that nothing can be added to, so that waiting would only delay it. */
  #isClosed(): boolean {
    const text = this.#text;
    if (!/[\p{L}\p{N}]/u.test(text) || this.#reach > 0) return false;
    return text.endsWith("\n") || (text.endsWith("。") && !this.#settings.marks && stillOpen(this.#open, text) === "");
  }
}

/** The quotes and brackets open after `text`, given those open before it. A new line starts afresh. */
function stillOpen(before: string, text: string): string {
  let open = before;
  for (const [mark] of text.matchAll(/["\n\p{Ps}\p{Pe}“”]/gu)) {
    if (mark === "\n") open = "";
    else if (mark === '"') open = open.includes(mark) ? open.replace(mark, "") : open + mark;
    else open = /[\p{Ps}“]/u.test(mark) ? (open + mark).slice(-8) : open.replace(/[^"](?="?$)/, "");
  }
  return open;
}

export async function* streamChunks(
  engine: Engine,
  source: AsyncIterable<string> | Iterable<string>,
  settings: Settings,
): AsyncGenerator<Chunk, void> {
  const pending = new Pending(engine, settings);
  // A "#" waits for the digit that would make it a mark.
  let held = "";
  for await (const piece of source) {
    checkText(piece, "each piece of a stream");
    for (let start = 0; start < piece.length; start += LONGEST_PIECE) {
      const text = held + piece.slice(start, start + LONGEST_PIECE);
      held = settings.marks && text.endsWith("#") ? "#" : "";
      pending.add(held ? text.slice(0, -1) : text);
      yield* pending.take(false);
    }
  }
  pending.add(held);
  yield* pending.take(true);
}
