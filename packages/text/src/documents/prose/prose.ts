import { DECORATIONS } from "../filters/decorations.ts";
import { dividerLength } from "../filters/dividers.ts";
import { noteCalls } from "../filters/note-calls.ts";
import { formatOf } from "../format.ts";
import { followsTitle, isChapterTitle, startsItem } from "../line-starts.ts";
import type { Reading } from "../source.ts";
import type { Speech } from "../speech.ts";
import { type Gap, PageBreaks } from "./page-breaks.ts";

/** A line this long may have been wrapped; a shorter one was ended by its writer. */
const WRAPPED_LENGTH = 20;
/** Nobody wraps at more than this, so a longer line is a whole paragraph. */
const WIDEST_WRAP = 130;
/** Full lines differ in length by this share at most, because Latin letters are narrow and punctuation may hang. */
const RAGGEDNESS = 0.12;
const LONGEST_INDENT = 200;
const BLOCK_INDENT = /^[ \t\u00a0]+$/;
const LINE_END = /[\n\r\v\f\u0085\u2028\u2029]/;

/** A space in a chapter's title separates its number from its name, or the halves of a couplet. */
function* readTitle(speech: Speech): Reading {
  while (/[ \t\u3000]/.test(yield* speech.copyTo(/[\s\u0085]/))) {
    speech.skip(1);
    const parts = /\p{sc=Han}$/u.test(speech.recent) && speech.last !== "第";
    speech.owe(parts && /\p{sc=Han}/u.test(yield* speech.source.peek()) ? "clause" : "space");
  }
}

class ProseReader {
  readonly #speech: Speech;
  #previous = { indent: "", length: 0, item: false, first: false };
  /** The length of a full line, once the text has been seen to have a blank line after each. */
  #doubleSpaced = 0;

  constructor(speech: Speech) {
    this.#speech = speech;
    speech.wraps = true;
  }

  *read(): Reading {
    const speech = this.#speech;
    const pages = new PageBreaks(speech);
    while (yield* speech.source.peek()) {
      const midSentence = this.#previous.length >= WRAPPED_LENGTH && /word|comma/.test(speech.ending);
      const gap = yield* pages.skip(midSentence);
      if (gap.blankLines > 0 && !(midSentence && (yield* this.#goesOnAfter(gap)))) speech.endSentence();
      yield* this.#readLine();
    }
  }

  /** Whether the blank lines after a long line that ends in mid-sentence are those of a page break or of double spacing. */
  *#goesOnAfter({ blankLines, pageBreak }: Gap): Reading<boolean> {
    const { source } = this.#speech;
    const { length, indent } = this.#previous;
    if (!(yield* source.peek())) return false;
    if (pageBreak) return true;
    if (blankLines > 1 || length > WIDEST_WRAP || (yield* startsItem(source)) || (yield* isChapterTitle(source)))
      return false;
    const width = length + indent.length;
    const isFull = (other: number): boolean => Math.abs(other - width) <= RAGGEDNESS * width;
    if (isFull(this.#doubleSpaced) || this.#speech.ending === "comma") return true;
    const next = source.slice(0, yield* source.find(LINE_END, 0, 2 * WIDEST_WRAP)).trimEnd();
    const endsSentence = /[。！？…][”」]?$/.test(next);
    if (isFull(next.length) && !endsSentence) this.#doubleSpaced = width;
    // A title has neither a comma nor a full stop, and a line that its writer ended is seldom this long.
    const isBody = /[，。]/.test(this.#speech.recent) && length >= 1.25 * WRAPPED_LENGTH;
    return isFull(this.#doubleSpaced) || (isBody && endsSentence && (next.length < width || isFull(next.length)));
  }

  *#readLine(): Reading {
    const speech = this.#speech;
    const { source } = speech;
    const previous = this.#previous;
    const indent = source.slice(0, yield* source.find(/[^ \t\u00a0\u2002\u2003\u3000]/, 0, LONGEST_INDENT));
    speech.skip(indent.length);
    const divider = yield* dividerLength(source);
    speech.skip(divider);
    if (divider > 0) speech.endSentence();

    const start = source.position;
    const item = yield* startsItem(source);
    const { ending } = speech;
    const wrapped = previous.length >= WRAPPED_LENGTH && ending === "word";
    const title = !wrapped && (yield* isChapterTitle(source));
    // In a block that is indented as a whole, and under an item's first line, an indent starts nothing.
    const inBlock = BLOCK_INDENT.test(indent) && (previous.item || BLOCK_INDENT.test(previous.indent));
    const indented = indent !== "" && !(inBlock && (wrapped || ending === "comma"));
    const listed = item && (previous.item || (!wrapped && speech.last !== "、"));
    const afterTitle = ending === "word" && previous.first && (yield* followsTitle(source, speech.recent));
    if (title || indented || listed || afterTitle) speech.endSentence();
    const first = speech.last === "";

    if (title) yield* readTitle(speech);
    const end = yield* speech.copyTo(LINE_END);
    this.#previous = { indent, length: source.position - start, item, first };
    if (title || /[\f\u2029]/.test(end)) speech.endSentence();
    else speech.owe("cut");
    speech.skip((yield* source.lineEnd()) || end.length);
  }
}

/** Hard-wrapped text: lines are joined, and a blank line or an indent starts a paragraph. */
export const prose = formatOf((speech) => new ProseReader(speech).read(), [noteCalls, ...DECORATIONS]);
