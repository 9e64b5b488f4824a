import { InputError } from "@yunlu/core";
import {
  type DocumentText,
  type FixedMark,
  scanUnits,
  sourceEnd,
  takeMarks,
  textOffset,
  unfinishedTag,
  type Unit,
  withoutTags,
} from "@yunlu/text";
import { type Passage, passageOf } from "../flow/passage.ts";
import type { Place } from "../flow/places.ts";
import { type Script, scriptOf, tagsOf } from "../flow/script.ts";
import { asWritten } from "../flow/source.ts";
import type { Flow } from "../flow/stages.ts";
import { checkText } from "../settings.ts";
import type { Chunk } from "../types.ts";
import { Backlog } from "./backlog.ts";
import { Cutter, LOOK_AHEAD } from "./cut.ts";
import { lengthLimit } from "./limits.ts";
import { sliceChunk } from "./slice.ts";
import { firstStop, isClosed, isSure, keptReach, stillOpen } from "./stops.ts";

/** How much of a sentence's emitted start the model still sees. */
const CONTEXT = 32;
/** A longer piece is taken in parts, because each chunk costs time in proportion to what is pending. */
const LONGEST_PIECE = 1024;
/** Most sentences end within this, so no more is read at first, however long a chunk may be. */
const FIRST_WINDOW = 160;
/** Tags say nothing, but a chunk waits for no more of them than this. */
const MOST_TAGS = 1024;
/** After this much of a silent block, such as code, what is pending is emitted, so that memory stays bounded. */
const LONGEST_SILENCE = 16_384;
/** Text that can neither make a stop nor, this long after one, settle it. */
const QUIET = { sentences: /^[\u4e00-\u9fff，、,\w ]*$/, clauses: /^[\u4e00-\u9fff]*$/, length: 16 };

const lineEnds = (text: string): number => text.split("\n").length - 1;

/** The start of the backlog, with all that a chunk is chosen by. */
interface Window {
  script: Script;
  from: Place;
  /** The units to decide. */
  units: Unit[];
  /** The unit after which the chunk should end, if there is a sure one. */
  stop: Unit | undefined;
}

/** Cuts the backlog into chunks as soon as later text cannot change them. */
class Chunker {
  readonly #flow: Flow;
  readonly #backlog = new Backlog();
  readonly #lookAhead: number;
  /** The offset of the next chunk in the whole stream. */
  #start = 0;
  /** The line ends before it. */
  #lines = 0;
  /** The quotes and brackets that the emitted part of this line has left open. */
  #open = "";
  /** Whether the context is of an earlier sentence: its quotes still count, but the model does not see it. */
  #sentenceEnded = false;
  /** True while the backlog is known to have no stop, so that each new character need not be scanned with it again. */
  #quiet = false;
  /** Whether anything to be said has arrived since the last look. */
  #changed = false;

  constructor(flow: Flow) {
    this.#flow = flow;
    this.#lookAhead = Math.max(LOOK_AHEAD, keptReach(flow.settings));
  }

  add(piece: string, marks: readonly FixedMark[], part: DocumentText): void {
    this.#backlog.add(piece, marks, part);
    this.#quiet &&= marks.length === 0 && part.fixed.length === 0 && this.#isQuiet(part.text);
    this.#changed ||= part.text !== "" || marks.length > 0;
  }

  #isQuiet(text: string): boolean {
    return (this.#flow.settings.clauses ? QUIET.clauses : QUIET.sentences).test(text);
  }

  /** The chunks that are ready; all of them once the source has ended. */
  *take(sourceEnded: boolean): Generator<Chunk> {
    const backlog = this.#backlog;
    const ended = sourceEnded || backlog.silence > LONGEST_SILENCE;
    const isShort = backlog.text.length - backlog.contextLength < this.#flow.settings.maxLength;
    if (!ended && (!this.#changed || (this.#quiet && isShort))) return;
    this.#changed = false;
    for (let window; !backlog.isEmpty && (window = this.#readyWindow(ended));) yield this.#emit(window);
  }

  /** Reads further into the backlog until a chunk can be chosen; undefined if that needs more text. */
  #readyWindow(ended: boolean): Window | undefined {
    const { settings } = this.#flow;
    const { contextLength, text } = this.#backlog;
    const size = settings.maxLength + this.#lookAhead;
    this.#quiet = false;
    for (
      let length = Math.min(size, FIRST_WINDOW);
      ;
      length = length < size ? Math.min(size, 2 * length) : 2 * length
    ) {
      const source = this.#backlog.window(contextLength + length, ended);
      const script = scriptOf(source, this.#flow, contextLength);
      const from = { said: textOffset(script.said, contextLength), document: contextLength, source: contextLength };
      const first = this.#sentenceEnded ? textOffset(script.bare, from.said) : 0;
      const units = scanUnits(script.folded, script.constraints).filter(({ end }) => end > first);
      const isAll = contextLength + length >= text.length;
      const final = (ended && isAll) || this.#isFull(script, from);
      const index = firstStop(script, units, from, settings);
      const [stop, next] = [units[index], units[index + 1]];
      if (stop && (final || isSure(script, stop, next!, settings)))
        return { script, from, units: units.slice(0, index + (stop.floor === 4 ? 1 : 2)), stop };
      if (final || (isAll && isClosed(script, from, this.#open, settings)))
        return { script, from, units, stop: undefined };
      if (!isAll) continue;
      this.#quiet = !stop && source.document.text.length === text.length && this.#isQuiet(text.slice(-QUIET.length));
      return undefined;
    }
  }

  /** Whether a window reaches far enough past the longest chunk. */
  #isFull(script: Script, from: Place): boolean {
    const { said, bare } = script;
    const { settings } = this.#flow;
    if (said.sourceLength - from.document >= settings.maxLength + this.#lookAhead + MOST_TAGS) return true;
    const limit = lengthLimit(script, from, settings);
    if (limit >= said.text.length) return false;
    const pastNumber = textOffset(said, sourceEnd(said, limit));
    return bare.text.length - textOffset(bare, pastNumber) >= this.#lookAhead;
  }

  /** An error's line counts in the window, and is moved to count in the stream. */
  #decide(script: Script, units: readonly Unit[]): Passage {
    try {
      return passageOf(script, this.#flow, units);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const inContext = lineEnds(script.source.text.slice(0, this.#backlog.contextLength));
      throw new InputError(error.reason, { line: this.#lines - inContext + (error.place.line ?? 1) });
    }
  }

  #emit({ script, from, units, stop }: Window): Chunk {
    const passage = this.#decide(script, units);
    const to = new Cutter(passage, this.#flow.settings).endAfter(from, stop?.end);
    const chunk = { ...sliceChunk(passage, from, to), start: this.#start };
    const { document } = script.source;
    const untagged = withoutTags(document.text, tagsOf(document));
    const emitted = untagged.text.slice(0, textOffset(untagged, to.document));
    this.#flow.inspect(emitted);
    this.#open = stillOpen(this.#open, emitted.slice(from.document));
    this.#start += chunk.text.length;
    this.#lines += lineEnds(chunk.text);
    this.#sentenceEnded = chunk.level === 4;
    // Context must not start a tag.
    const context =
      this.#sentenceEnded && /[。\n]$/.test(emitted)
        ? ""
        : emitted.slice(-CONTEXT).replaceAll("<", "＜").replaceAll("[", "［").replaceAll("\u001b", "\0");
    // Straight quotes are told apart by counting, so the count in the context must be even or odd as it truly is.
    const odd = this.#open.includes('"') !== (context.split('"').length % 2 === 0);
    this.#backlog.advance(to, (odd ? '"' : "") + context);
    return chunk;
  }
}

/** Where the end of a text that may yet become a mark starts: a `#`, or a tag that may hold one. */
const undecidedMark = (text: string): number => Math.min(unfinishedTag(text), text.length - Number(text.endsWith("#")));

export async function* streamChunks(
  source: AsyncIterable<string> | Iterable<string>,
  start: () => Promise<Flow>,
): AsyncGenerator<Chunk, void> {
  const flow = await start();
  const chunker = new Chunker(flow);
  const reader = flow.format?.();
  const add = (given: string): void => {
    const { text, fixed } = flow.settings.marks ? takeMarks(given) : { text: given, fixed: [] };
    chunker.add(text, fixed, reader ? reader.push(text) : asWritten(text));
  };
  let held = "";
  for await (const piece of source) {
    checkText(piece, "each piece of a stream");
    for (let at = 0; at < piece.length; at += LONGEST_PIECE) {
      const text = held + piece.slice(at, at + LONGEST_PIECE);
      const ready = flow.settings.marks ? undecidedMark(text) : text.length;
      held = text.slice(ready);
      add(text.slice(0, ready));
      for (const chunk of chunker.take(false)) yield chunk;
    }
  }
  add(held);
  if (reader) chunker.add("", [], reader.end());
  yield* chunker.take(true);
}
