import { COMMON_HAN } from "@yunlu/core";
import { type DocumentText, type FixedMark, scanUnits, textOffset, type Unit } from "@yunlu/text";
import { Cutter } from "../chunks/cut.ts";
import { sliceChunk } from "../chunks/slice.ts";
import { analyze } from "../pipeline.ts";
import type { Pipeline } from "../stages/types.ts";
import type { Chunk } from "../types.ts";
import { Backlog } from "./backlog.ts";
import { afterChunk, afterLines, contextOf, type Emitted, lineEnds, NOTHING_EMITTED } from "./emitted.ts";
import { firstStop, isClosed, isFull, isSure, lookAhead } from "./stops.ts";
import { Window } from "./window.ts";

/** Most sentences end within this, so no more is read at first, however long a chunk may be. */
const FIRST_WINDOW = 160;
/** After this much of a silent block, such as code, what is pending is emitted, so that memory stays bounded. */
const LONGEST_SILENCE = 16_384;
/** Text that can neither make a stop nor, this long after one, settle it. */
const QUIET = {
  sentences: new RegExp(`^[${COMMON_HAN}，、,\\w ]*$`),
  clauses: new RegExp(`^[${COMMON_HAN}]*$`),
  length: 16,
};

/**
 * | State     | What holds of the backlog                          | Left when                                            |
 * | --------- | -------------------------------------------------- | ---------------------------------------------------- |
 * | `waiting` | It was scanned as it is, and has no ready chunk    | Text or a mark arrives: `unread`                     |
 * | `quiet`   | The same, and it has no stop, sure or not          | Text arrives that is not quiet or fills it: `unread` |
 * | `unread`  | It has changed since the last scan                 | `take` has emitted what was ready: `waiting`, `quiet` |
 * | `ended`   | Nothing more will come, so all of it is ready      | Never                                                |
 *
 * `quiet` only saves time: without it, each new character would be scanned with its whole sentence again.
 *
 * In every state, the emitted chunks and the backlog after its context join into the user's text so far.
 */
type State = "waiting" | "quiet" | "unread" | "ended";

/** A window in which a chunk can be chosen. */
interface Ready {
  window: Window;
  /** The units to decide. */
  units: Unit[];
  /** The unit after which the chunk should end, if there is a sure one. */
  stop?: Unit;
}

/** Cuts a stream into chunks as soon as later text cannot change them. */
export class Chunker {
  readonly #pipeline: Pipeline;
  readonly #quiet: RegExp;
  readonly #backlog = new Backlog();
  #state: State = "waiting";
  #emitted: Emitted = NOTHING_EMITTED;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
    this.#quiet = pipeline.settings.clauses ? QUIET.clauses : QUIET.sentences;
  }

  /** Takes a piece of the user's text with its marks, and what the document's reader made of it and of earlier pieces. */
  add(piece: string, marks: readonly FixedMark[], part: DocumentText): void {
    const backlog = this.#backlog;
    backlog.add(piece, marks, part);
    if (part.text === "" && marks.length === 0) return;
    const isShort = backlog.text.length - backlog.contextLength < this.#pipeline.settings.maxLength;
    const isQuiet = isShort && marks.length === 0 && part.fixed.length === 0 && this.#quiet.test(part.text);
    if (this.#state !== "quiet" || !isQuiet) this.#state = "unread";
  }

  end(): void {
    this.#state = "ended";
  }

  /** The chunks that are ready. */
  *take(): Generator<Chunk> {
    const flush = this.#state === "ended" || this.#backlog.silence > LONGEST_SILENCE;
    if (!flush && this.#state !== "unread") return;
    let found: Ready | State = "waiting";
    while (!this.#backlog.isEmpty && typeof (found = this.#scan(flush)) === "object") yield this.#emit(found);
    if (this.#state !== "ended") this.#state = typeof found === "object" ? "waiting" : found;
  }

  /** Reads further into the backlog until a chunk can be chosen. If that needs more text, returns the state to wait in. */
  #scan(flush: boolean): Ready | "waiting" | "quiet" {
    const { settings } = this.#pipeline;
    const { contextLength, text } = this.#backlog;
    const size = settings.maxLength + lookAhead(settings);
    for (let length = Math.min(size, FIRST_WINDOW); ; length = Math.min(2 * length, length < size ? size : Infinity)) {
      const document = this.#backlog.start(contextLength + length, flush);
      const window = new Window(document, contextLength, this.#pipeline);
      const { untagged } = window.texts;
      const first = this.#emitted.endsSentence ? textOffset(untagged, window.from.spoken) : 0;
      const units = scanUnits(untagged.folded, untagged.constraints).filter(({ end }) => end > first);
      const isAll = contextLength + length >= text.length;
      const final = (flush && isAll) || isFull(window, settings);
      const index = firstStop(window, units, settings);
      const [stop, next] = [units[index], units[index + 1]];
      if (stop && (final || isSure(window, stop, next!, settings)))
        return { window, units: units.slice(0, index + (stop.floor === 4 ? 1 : 2)), stop };
      if (final || (isAll && isClosed(window, this.#emitted.open, settings))) return { window, units };
      if (!isAll) continue;
      const isQuiet =
        !stop && document.content.text.length === text.length && this.#quiet.test(text.slice(-QUIET.length));
      return isQuiet ? "quiet" : "waiting";
    }
  }

  #emit({ window, units, stop }: Ready): Chunk {
    const inContext = lineEnds(window.texts.spoken.source.slice(0, window.from.user));
    const passage = afterLines(this.#emitted.lines - inContext, () => analyze(window.texts, this.#pipeline, units));
    const to = new Cutter(passage, this.#pipeline.settings).endAfter(window.from, stop?.end);
    const chunk = { ...sliceChunk(passage, window.from, to), start: this.#emitted.length };
    const written = window.writtenBefore(to.spoken);
    this.#pipeline.warnOfMarks(written);
    this.#emitted = afterChunk(this.#emitted, chunk, written.slice(this.#backlog.contextLength));
    this.#backlog.advance(window.contentLength(to.spoken), to.user, contextOf(this.#emitted, written));
    return chunk;
  }
}
