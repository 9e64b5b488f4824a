import type { Reading, Source } from "../source.ts";
import type { Speech } from "../speech.ts";

const N = String.raw`[\d０-９]{1,4}`;
/** A line that can be nothing but a page's number. */
const PAGE_LABEL = new RegExp(
  `^(?:${[
    `[-–—－·•~]+ ?${N} ?[-–—－·•~]+`, // - 12 -
    `[-–—－( （]*(?:共 ?${N} ?[页頁][ ，,/]*)?第 ?(?:${N}|[一二三四五六七八九十百零〇]{1,6})(?: ?/ ?${N})? ?[页頁](?:[ ，,/]*共 ?${N} ?[页頁])?[-–—－) ）]*`,
    `(?:page |p\\. ?)${N}(?: ?(?:of|/) ?${N})?`,
  ].join("|")})$`,
  "i",
);
/** This may also be a section's number, or the end of a sentence. */
const BARE_NUMBER = /^(\d{1,4})(?: ?\/ ?\d{1,4})?$/;
const PAST_LABEL = /[^-–—－·•~\d０-９ \t\u3000第页頁共一二三四五六七八九十百零〇.，,/()（）pPaAgGeEof]/;
const LONGEST_LABEL = 160;
const LONGEST_GAP = 400;
/** Numbers that follow each other more closely than this are not those of pages. */
const SHORTEST_PAGE = 100;

/** What lies between two lines of text. */
export interface Gap {
  blankLines: number;
  /** Whether a page ends here. Blank lines then say nothing of paragraphs. */
  pageBreak: boolean;
}

/** Drops the blank lines, form feeds and page numbers between two lines of text. */
export class PageBreaks {
  readonly #speech: Speech;
  #lastPage: { number: number; position: number } | undefined;

  constructor(speech: Speech) {
    this.#speech = speech;
  }

  /** `midSentence` says that the last line is a full one, and that its sentence has not ended. */
  *skip(midSentence: boolean): Reading<Gap> {
    const speech = this.#speech;
    const { source } = speech;
    const gap = { blankLines: 0, pageBreak: false };
    for (;;) {
      const start = yield* source.find(/[^ \t\u00a0\u2002\u2003\u3000]/, 0, LONGEST_LABEL);
      const first = yield* source.peek(start);
      if (first === "\f") gap.pageBreak = true;
      else if (/[\n\r]/.test(first)) gap.blankLines++;
      else if (yield* this.#skipNumber(midSentence, gap.pageBreak)) {
        gap.pageBreak = true;
        continue;
      } else return gap;
      speech.skip(start + ((yield* source.lineEnd(start)) || 1));
      // Only a sentence that may go on is worth waiting with.
      if (!midSentence && gap.blankLines > 0 && speech.ending === "sentence") speech.endSentence();
    }
  }

  *#skipNumber(midSentence: boolean, afterFeed: boolean): Reading<boolean> {
    const speech = this.#speech;
    const { source } = speech;
    const end = yield* source.find(PAST_LABEL, 0, LONGEST_LABEL);
    if (!/^[\n\r\f]?$/.test(yield* source.peek(end))) return false;
    const text = source.slice(0, end).trim().replace(/\s+/g, " ");
    const number = Number(/\d+/.exec(text)?.[0]);
    const { place } = source;
    const bare = !PAGE_LABEL.test(text);
    if (bare) {
      if (!BARE_NUMBER.test(text)) return false;
      const last = this.#lastPage;
      const isNext = last?.number === number - 1 && place.position - last.position >= SHORTEST_PAGE;
      if (!(afterFeed || isNext || (yield* interruptsText(source, end, midSentence)))) return false;
    }
    this.#lastPage = { number, position: place.position };
    speech.skip(end + (yield* source.lineEnd(end)));
    if (bare) speech.omissions.add("pageNumber", place, text.length);
    return true;
  }
}

/** Whether a form feed follows the line that ends at `end`, or else the rest of a sentence that was left open. */
function* interruptsText(source: Source, end: number, midSentence: boolean): Reading<boolean> {
  const next = yield* source.through(/[^\n\r]/, LONGEST_GAP, end);
  return next.endsWith("\f") || (midSentence && /[\p{sc=Han}，。、]$/u.test(next));
}
