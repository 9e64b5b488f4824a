import { LINE_END, type Reading } from "../source.ts";
import { formatOf, type Speech } from "../speech.ts";
import { CueText } from "./cue-text.ts";

/** [01:02.50], or [62500,3000] in karaoke files. */
const TIME = /^\[(?:\d+:\d+(?:[.:,]\d+){0,2}|\d+,\d+)\]/;
/** [ti:送别]. After a time, the same form is an engine's tag. */
const FIELD = /^\[(?:[a-z_]+|#) ?:/i;

function* readLyrics(speech: Speech): Reading {
  const { source, transcript } = speech;
  const text = new CueText(speech, TIME);
  while (yield* source.peek()) {
    let timed = false;
    for (;;) {
      yield* transcript.skipTo(/[^ \t\u3000\ufeff]/);
      // Some players keep the credits in lines of JSON.
      if (yield* source.has('{"t":')) yield* transcript.skipTo(LINE_END);
      if ((yield* source.peek()) !== "[") break;
      const start = yield* source.through(/[^[\w:.,# ]/, 32);
      const time = TIME.exec(start)?.[0];
      if (time) speech.skip(time.length);
      else if (!timed && FIELD.test(start)) {
        // A title may hold brackets of its own, so a field ends only where a time follows it, or with its line.
        do {
          speech.skip(1);
          yield* transcript.skipTo(/[[\n\r]/);
        } while ((yield* source.peek()) === "[" && !TIME.test(yield* source.through(/[^[\d:.,]/, 32)));
      } else break;
      timed ||= time !== undefined;
    }
    if (/[^\n\r]/.test(yield* source.peek())) {
      yield* text.readLine(true);
      yield* text.sentences.endCue();
    } else {
      // A time with no words is an interlude.
      if (timed) speech.endSentence();
      yield* speech.skipLine();
    }
  }
}

/** Lyrics with times. Each line is a cue. */
export const lrc = formatOf(readLyrics);
