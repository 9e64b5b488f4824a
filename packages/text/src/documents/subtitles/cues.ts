import type { Reading, Source } from "../source.ts";
import { formatOf, type Speech } from "../speech.ts";
import { CueText } from "./cue-text.ts";

const TIME = String.raw`-?\d+(?:[:：] ?\d+){1,3}(?:[.,，] ?\d+)?`;
const TIMING = new RegExp(String.raw`^\s*(?:\d+\s+)?(${TIME})\s*(?:[-–—]+ ?>|→)\s*(?:(${TIME})|$)`);
const PAST_TIMING = /[^-–—→>\d:：.,， \t\ufeff]/;
/** Blocks of WebVTT that hold no cue. */
const NO_CUE = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;
const LONGEST_IDENTIFIER = 200;

function seconds(time: string): number {
  const [clock = "", fraction = "0"] = time.replaceAll(" ", "").split(/[.,，]/);
  const fields = clock.split(/[:：]/).slice(0, 3);
  return fields.reduce((sum, field) => sum * 60 + Number(field), 0) + Number(`0.${fraction}`);
}

function* timingAt(source: Source, offset: number): Reading<RegExpExecArray | null> {
  return TIMING.exec(yield* source.through(PAST_TIMING, 80, offset));
}

/** Whether the line ahead is a cue's number or name. */
function* isIdentifier(source: Source, startsBlock: boolean, named: boolean): Reading<boolean> {
  const numbered = /^\d{1,9}[ \t]{0,20}[\n\r]?$/.test(yield* source.through(/[^\d \t]/, 32));
  // A cue may well say a number, but not after a blank line.
  if (numbered && startsBlock) return true;
  if (!numbered && !(startsBlock && (named || /[!-~]/.test(yield* source.peek())))) return false;
  const end = yield* source.find(/[\n\r。]/, 0, LONGEST_IDENTIFIER);
  const lineEnd = yield* source.lineEnd(end);
  return lineEnd > 0 && (yield* timingAt(source, end + lineEnd)) !== null;
}

/** SubRip and WebVTT differ in little, and real files mix the two. Text outside any cue is said, not lost. */
function* readCues(speech: Speech, webVtt: boolean): Reading {
  const { source } = speech;
  const text = new CueText(speech, TIMING);
  /** "timed" lasts from a cue's times to its first line. */
  let state: "between" | "timed" | "cue" | "comment" = "between";
  while (yield* source.peek()) {
    yield* speech.transcript.skipTo(/[^ \t\u3000\u00a0\ufeff]/);
    const blank = /^[\n\r]?$/.test(yield* source.peek());
    const timing = blank ? null : yield* timingAt(source, 0);
    if (state === "cue" && (blank || timing)) yield* text.sentences.endCue();
    if (blank) state = "between";
    else if (timing) {
      text.sentences.startCue(seconds(timing[1]!), timing[2] ? seconds(timing[2]) : undefined);
      state = "timed";
    } else if (state === "between" && NO_CUE.test(yield* source.through(/[^A-Z]/, 8))) state = "comment";
    else if (state !== "comment" && !(yield* isIdentifier(source, state === "between", webVtt))) {
      if (state !== "cue" && (yield* text.repeatsLastLine())) {
        yield* speech.skipLine();
        continue;
      }
      yield* text.readLine(state !== "cue");
      state = "cue";
      continue;
    }
    yield* speech.skipLine();
  }
  speech.punctuate();
}

/** SubRip subtitles. */
export const srt = formatOf((speech) => readCues(speech, false));
/** WebVTT subtitles. */
export const vtt = formatOf((speech) => readCues(speech, true));
