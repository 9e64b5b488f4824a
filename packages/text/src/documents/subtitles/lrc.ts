import { DECORATIONS } from "../filters/decorations.ts";
import { formatOf } from "../format.ts";
import { LINE_END, type Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { CueText } from "./cue-text.ts";
import { type Layout, seconds } from "./layout.ts";

/** [01:02.50], or [62500,3000] in karaoke files. */
const TIME = /^\[(?:(\d+:\d+)(?:[.:,](\d+)){0,2}|(\d+),\d+)\]/;
/** [ti:送别]. After a time, the same form is an engine's tag. */
const FIELD = /^\[(?:[a-z_]+|#) ?:/i;

const LONGEST_CREDIT = 8192;

const LAYOUT: Layout = {
  startOf(line) {
    const [time, clock, fraction = "0", milliseconds] = TIME.exec(line) ?? [];
    return time === undefined ? undefined : clock ? seconds(`${clock}.${fraction}`) : Number(milliseconds) / 1000;
  },
  textsOf: (line) => (FIELD.test(line) ? [] : [line]),
};

/** A title may hold brackets of its own. */
function* skipField(speech: Speech): Reading {
  const { source } = speech;
  const { place } = source;
  for (let depth = 0; ;) {
    const sign = yield* source.peek();
    if (/^[\n\r]?$/.test(sign) || (depth > 0 && TIME.test(yield* source.through(/[^[\d:.,]/, 32))))
      return speech.omissions.add("openElement", place);
    speech.skip(1);
    if ((depth += sign === "[" ? 1 : -1) === 0) return;
    yield* speech.transcript.skipTo(/[[\]\n\r]/);
  }
}

function* readLyrics(speech: Speech): Reading {
  const { source, transcript } = speech;
  const text = new CueText(speech, LAYOUT);
  while (yield* source.peek()) {
    let start: number | undefined;
    for (;;) {
      yield* transcript.skipTo(/[^ \t\u3000\ufeff]/);
      // Some players keep the credits in lines of JSON.
      const credit = (yield* source.has('{"t":'))
        ? /^.*\}/.exec(yield* source.through(LINE_END, LONGEST_CREDIT))
        : null;
      speech.skip(credit?.[0].length ?? 0);
      if ((yield* source.peek()) !== "[") break;
      const head = yield* source.through(/[^[\w:.,# ]/, 32);
      const time = TIME.exec(head)?.[0];
      if (time) {
        start ??= LAYOUT.startOf(time);
        speech.skip(time.length);
      } else if (start === undefined && FIELD.test(head)) yield* skipField(speech);
      else break;
    }
    if (/[^\n\r]/.test(yield* source.peek())) {
      text.startCue(start ?? NaN, undefined);
      yield* text.readLine();
      yield* text.endCue();
    } else {
      // A time with no words is an interlude.
      if (start !== undefined) speech.endSentence();
      yield* speech.skipLine();
    }
  }
}

/** Lyrics with times. Each line is a cue. */
export const lrc = formatOf(readLyrics, DECORATIONS);
