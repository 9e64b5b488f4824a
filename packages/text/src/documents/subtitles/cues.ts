import { DECORATIONS } from "../filters/decorations.ts";
import { formatOf } from "../format.ts";
import type { Reading, Source } from "../source.ts";
import type { Speech } from "../speech.ts";
import { CueText } from "./cue-text.ts";
import { type Layout, seconds } from "./layout.ts";

const TIME = String.raw`-?\d+(?:[:：] ?\d+){1,3}(?:[.,，] ?\d+)?`;
/** Whisper prints the times in square brackets, with the text after them. */
const TIMING = new RegExp(String.raw`^\s*(?:\d+\s+|\[)?(${TIME})\s*(?:[-–—]+ ?>|→)\s*(?:(${TIME})\]?|$)`);
const PAST_TIMING = /[^-–—→>\d:：.,，[\] \t\ufeff]/;
/** What may follow the times: X1:40 in SubRip, align:start and region:左 in WebVTT. */
const CUE_SETTINGS = /^(?:[ \t]*[A-Za-z]\w*:\S*)*[ \t]*/;
/** Blocks of WebVTT that hold no cue. */
const NO_CUE = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;
const LONGEST_LINE = 200;

const LAYOUT: Layout = {
  startOf(line) {
    const start = TIMING.exec(line)?.[1];
    return start === undefined ? undefined : seconds(start);
  },
  textsOf: (line) => line.replace(TIMING, "").replace(CUE_SETTINGS, "").split("\\N"),
};

function* timingAt(source: Source, offset: number): Reading<RegExpExecArray | null> {
  return TIMING.exec(yield* source.through(PAST_TIMING, 80, offset));
}

/** SubRip and WebVTT differ in little, and real files mix the two. Text outside any cue is said, not lost. */
class CueReader {
  readonly #speech: Speech;
  readonly #text: CueText;
  readonly #webVtt: boolean;
  /** "head" lasts from a cue's name or times to its first line. */
  #state: "start" | "between" | "head" | "cue" | "comment" = "start";
  #lastNumber = NaN;

  constructor(speech: Speech, webVtt: boolean) {
    this.#speech = speech;
    this.#text = new CueText(speech, LAYOUT);
    this.#webVtt = webVtt;
  }

  *read(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    while (yield* source.peek()) {
      const start = source.position;
      yield* speech.transcript.skipTo(/[^ \t\u3000\u00a0\ufeff]/);
      const blank = /^[\n\r]?$/.test(yield* source.peek());
      const timing = blank ? null : yield* timingAt(source, 0);
      if (blank || timing) yield* this.#text.endCue();
      if (timing) yield* this.#readTiming(timing);
      else if (blank) {
        // Automatic captions start a cue with a line that holds one space.
        if (this.#state !== "head" || source.position === start) this.#state = "between";
        yield* speech.skipLine();
      } else if (yield* this.#isSilent()) yield* speech.skipLine();
      else {
        yield* this.#text.readLine();
        this.#state = "cue";
      }
    }
    speech.punctuate();
  }

  *#readTiming([written, start, end]: RegExpExecArray): Reading {
    const speech = this.#speech;
    this.#text.startCue(seconds(start!), end ? seconds(end) : undefined);
    this.#state = "head";
    speech.skip(written.length);
    speech.skip(
      CUE_SETTINGS.exec((yield* speech.source.through(/[\n\r。]/, LONGEST_LINE)).replace(/。$/, ""))![0].length,
    );
    speech.skip(yield* speech.source.lineEnd());
  }

  /** Whether the line ahead is a comment, a cue's number or name, or a repetition. */
  *#isSilent(): Reading<boolean> {
    const startsBlock = this.#state === "start" || this.#state === "between";
    if (startsBlock && NO_CUE.test(yield* this.#speech.source.through(/[^A-Z]/, 8))) this.#state = "comment";
    if (this.#state === "comment" || (yield* this.#isIdentifier(startsBlock))) return true;
    return this.#state !== "cue" && (yield* this.#text.repeatsLastLine());
  }

  *#isIdentifier(startsBlock: boolean): Reading<boolean> {
    const { source } = this.#speech;
    const digits = /^(\d{1,9})[ \t]{0,20}[\n\r]?$/.exec(yield* source.through(/[^\d \t]/, 32))?.[1];
    // WebVTT has names only after a blank line. A file that lacks those lines is known by its counting on.
    const mayBeNumber = digits !== undefined && (!this.#webVtt || Number(digits) === this.#lastNumber + 1);
    if (!mayBeNumber && !(startsBlock && (this.#webVtt || /[!-~]/.test(yield* source.peek())))) return false;
    // A cue may well say a number, but not after a blank line.
    if (digits === undefined || !startsBlock) {
      // Text that starts a file is not kept waiting for its line to end.
      const end = yield* source.find(this.#state === "start" || !this.#webVtt ? /[\n\r。]/ : /[\n\r]/, 0, LONGEST_LINE);
      const lineEnd = yield* source.lineEnd(end);
      if (lineEnd === 0 || !(yield* timingAt(source, end + lineEnd))) return false;
    }
    this.#lastNumber = Number(digits);
    this.#state = "head";
    return true;
  }
}

/** SubRip subtitles. */
export const srt = formatOf((speech) => new CueReader(speech, false).read(), DECORATIONS);
/** WebVTT subtitles. */
export const vtt = formatOf((speech) => new CueReader(speech, true).read(), DECORATIONS);
